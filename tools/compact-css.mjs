// Spells a stylesheet in ways that mean the same and compress better. An app's build minifies it
// later, but does none of this.

/** The two sides that each logical shorthand sets. */
const SIDES = { inline: ['inline-start', 'inline-end'], block: ['top', 'bottom'] };

/** Applies every step, and returns the text. */
export function compact(css) {
  css.walkComments((comment) => (comment.text.startsWith('!') ? undefined : comment.remove()));
  trimValues(css);
  joinSides(css);
  sortSelectors(css);
  return css.toString();
}

/** Minifiers keep the spaces in a custom property's value, and within `var()`. */
function trimValues(css) {
  css.walkDecls((decl) => {
    if (!decl.value.trim()) return;
    decl.raws.between = ':';
    if (!decl.value.includes('url(')) decl.value = decl.value.replaceAll(', ', ',');
  });
}

/** Writes neighbouring `margin-top` and `margin-bottom` of one value as `margin-block`, and so on. */
function joinSides(css) {
  css.walkDecls(/^(margin|padding)-/, (decl) => {
    const next = decl.next();
    if (next?.value !== decl.value || next.important !== decl.important) return;
    const [box] = decl.prop.split('-');
    for (const [axis, sides] of Object.entries(SIDES)) {
      if (!sides.every((side) => [decl.prop, next.prop].includes(`${box}-${side}`))) continue;
      decl.prop = `${box}-${axis}`;
      next.remove();
    }
  });
}

/** The order within a list of selectors has no meaning, and like ones compress best side by side. */
function sortSelectors(css) {
  css.walkRules((rule) => void (rule.selectors = rule.selectors.toSorted()));
}
