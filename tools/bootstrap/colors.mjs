import postcss from 'postcss';

const VARIANTS = ['primary', 'secondary', 'success', 'info', 'warning', 'danger'];
const VARIANT = `(${VARIANTS.join('|')})`;

const mix = (color, share, other) => `color-mix(in srgb, ${color} ${share}, ${other})`;
const token = (variant) => `var(--abp-${variant})`;
const onToken = (variant) => token(variant === 'primary' ? 'on-primary' : 'on-status');
// A brand colour may be too light for text, so primary text uses the link colour.
const textToken = (variant) => token(variant === 'primary' ? 'link' : variant);
const hoverToken = (variant) =>
  variant === 'primary'
    ? token('primary-hover')
    : mix(token(variant), '84%', 'light-dark(#000, #fff)');

/** Makes Bootstrap's colours follow the `--abp-*` tokens. */
export function useTokens(css) {
  css.walkDecls((decl) => {
    decl.value = decl.value
      .replace(/rgba\(13, 110, 253, 0\.25\)/g, mix(token('focus'), '25%', 'transparent'))
      .replace(/^#86b7fe$/, token('focus'))
      .replace(/^#b6d4fe$/, token('primary-hover'))
      // A token is a whole colour, so opacity is mixed in rather than appended to channels.
      .replace(/rgba\(var\((--bs-[\w-]+)-rgb\), (var\([^)]+\)|[\d.]+)\)/gi, (_, color, alpha) =>
        mix(`var(${color})`, `calc(${alpha} * 100%)`, 'transparent'),
      );
    if (decl.prop === '--bs-link-color-rgb' && decl.value.startsWith('var')) {
      decl.assign({ prop: '--bs-link-color', value: 'var(--bs-link-hover-color)' });
    }
    if (decl.value === '#0d6efd' && decl.prop !== '--bs-blue') decl.value = token('primary');
    if (/active-color$|progress-bar-color$/.test(decl.prop) && decl.value === '#fff') {
      if (!decl.parent.selector.startsWith('.btn')) decl.value = token('on-primary');
    }
  });
  css.walkDecls(
    new RegExp(`^--bs-${VARIANT}(-text-emphasis|-bg-subtle|-border-subtle)?$`),
    mapShade,
  );
  css.walkRules(new RegExp(`^\\.btn-(outline-)?${VARIANT}$`), mapButton);
  css.walkRules(new RegExp(`^\\.text-bg-${VARIANT}$`), (rule) =>
    rule.walkDecls('color', (decl) => void (decl.value = onToken(variantOf(rule.selector)))),
  );
  css.walkRules(new RegExp(`^\\.(link-${VARIANT}|text-primary$)`), mapText);
}

/** Removes the values of each mode that the first rule of `mapping` overrides anyway. */
export function dropMappedVariables(css, mapping) {
  const { nodes } = mapping.nodes.find((node) => node.type === 'rule');
  const mapped = new Set(nodes.map((decl) => decl.prop));
  css.walkRules(/^(:root,\s+)?\[data-bs-theme=\w+\]$/, (rule) =>
    rule.walkDecls((decl) => (mapped.has(decl.prop) ? void decl.remove() : undefined)),
  );
}

/** Removes the declarations that a rule of `mapping` with the same selectors overrides anyway. */
export function dropOverridden(css, mapping) {
  const rulesOf = (sheet) => sheet.nodes.filter((node) => node.type === 'rule');
  for (const { selectors, nodes } of rulesOf(mapping)) {
    const mapped = new Set(nodes.map((decl) => decl.prop));
    for (const rule of rulesOf(css)) {
      if (!rule.selectors.every((selector) => selectors.includes(selector))) continue;
      rule.walkDecls((decl) => (mapped.has(decl.prop) ? void decl.remove() : undefined));
    }
  }
}

/** Leaves the rules of dark mode out of print, as paper is white. */
export function keepDarkModeOnScreen(css) {
  for (const rule of css.nodes.filter((node) =>
    node.selector?.startsWith('[data-bs-theme=dark]'),
  )) {
    rule.replaceWith(postcss.atRule({ name: 'media', params: 'screen' }).append(rule.clone()));
  }
}

function variantOf(name) {
  return new RegExp(VARIANT).exec(name)[1];
}

function mapShade(decl) {
  // Each token holds both modes.
  if (!decl.parent.selector.includes(':root')) return void decl.remove();
  const variant = variantOf(decl.prop);
  const shades = {
    'text-emphasis': mix(textToken(variant), '60%', token('text')),
    'bg-subtle': mix(token(variant), '11%', token('surface')),
    'border-subtle': mix(token(variant), '32%', token('surface')),
  };
  decl.value = shades[decl.prop.replace(`--bs-${variant}-`, '')] ?? token(variant);
}

function mapButton(rule) {
  const variant = variantOf(rule.selector);
  const outline = rule.selector.includes('outline');
  const filled = (ground) => ({ color: onToken(variant), bg: ground, 'border-color': ground });
  const atRest = outline
    ? { color: textToken(variant), 'border-color': textToken(variant) }
    : filled(token(variant));
  const pressed = filled(outline ? token(variant) : hoverToken(variant));
  const states = { '': atRest, 'hover-': pressed, 'active-': pressed, 'disabled-': atRest };

  rule.removeAll();
  for (const [state, values] of Object.entries(states)) {
    for (const [name, value] of Object.entries(values)) {
      rule.append({ prop: `--bs-btn-${state}${name}`, value });
    }
  }
}

function mapText(rule) {
  const variant = variantOf(rule.selector);
  const hovered = mix(textToken(variant), '75%', token('text'));
  rule.walkDecls(/color$/, (decl) => {
    decl.value = decl.value
      .replace('var(--bs-primary)', textToken('primary'))
      .replace(/RGBA\([\d, ]+(var\([^)]+\))\)/, mix(hovered, 'calc($1 * 100%)', 'transparent'));
  });
}

/** The share of the text colour in each shade of a table's variant, as in Bootstrap's Sass. */
const TABLE_SHADES = { 'border-color': 20, 'striped-bg': 5, 'active-bg': 10, 'hover-bg': 7.5 };

/** Lets the browser mix the shades of `.table-primary` and the like, in one rule for them all. */
export function mixTableShades(css) {
  const isVariant = new RegExp(`^\\.table-(${VARIANT}|light|dark)$`);
  const rules = css.nodes.filter((node) => isVariant.test(node.selector));
  const [text, ground] = ['--_table-text', '--_table-ground'];
  const shared = rules[0].cloneBefore({ selectors: rules.map((rule) => rule.selector) });
  shared.walkDecls(/^--/, (decl) => {
    const share = TABLE_SHADES[decl.prop.replace('--bs-table-', '')];
    if (share) decl.value = mix(`var(${text})`, `${share}%`, `var(${ground})`);
    else decl.value = `var(${decl.prop.endsWith('-bg') ? ground : text})`;
  });
  for (const rule of rules) {
    const valueOf = (prop) => rule.nodes.find((decl) => decl.prop === prop).value;
    const own = [
      { prop: text, value: valueOf('--bs-table-color') },
      { prop: ground, value: valueOf('--bs-table-bg') },
    ];
    rule.removeAll().append(...own);
  }
}
