import postcss from 'postcss';

const SIDES = { left: 'start', right: 'end' };

/** Rewrites left and right as start and end, except where Bootstrap's own RTL build leaves them. */
export function useLogicalProperties(css) {
  let ignoring = false;
  css.walk((node) => {
    if (node.type === 'comment' && /^rtl:(begin|end):ignore$/.test(node.text)) {
      ignoring = node.text.includes('begin');
    }
    // Popper places these by physical coordinates, and the carousel slides by them.
    const placed = /\.(bs-)?(popover|tooltip)|\.carousel/.test(node.parent.selector ?? '');
    if (node.type === 'decl' && !ignoring && !placed) convert(node);
  });
}

function convert(decl) {
  const { prop, value } = decl;
  const side = /^(margin|padding|border)-(left|right)(-\w+)?$/.exec(prop);
  const corner = /^border-(top|bottom)-(left|right)-radius$/.exec(prop);
  const values = postcss.list.space(value);

  if (side) decl.prop = `${side[1]}-inline-${SIDES[side[2]]}${side[3] ?? ''}`;
  else if (corner) {
    decl.prop = `border-${corner[1] === 'top' ? 'start' : 'end'}-${SIDES[corner[2]]}-radius`;
  } else if (prop in SIDES && value !== '50%') decl.prop = `inset-inline-${SIDES[prop]}`;
  else if (prop === 'text-align' && value in SIDES) decl.value = SIDES[value];
  else if (prop === 'float' && value in SIDES) decl.value = `inline-${SIDES[value]}`;
  else if (/^(margin|padding)$/.test(prop) && values.length === 4) {
    const [top, right, bottom, left] = values;
    decl.cloneBefore({ prop: `${prop}-block`, value: `${top} ${bottom}` });
    decl.assign({ prop: `${prop}-inline`, value: `${left} ${right}` });
  } else if (prop === 'transform' && /offcanvas-(start|end)$/.test(decl.parent.selector)) {
    const mirrored = value.replace(/\((-?)/, (_, minus) => (minus ? '(' : '(-'));
    const selector = `${decl.parent.selector}:where([dir=rtl] *)`;
    decl.parent.after(postcss.rule({ selector }).append({ prop, value: mirrored }));
  }
}
