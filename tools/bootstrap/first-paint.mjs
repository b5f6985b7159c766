/**
 * Keeps the variables that no rule reads, such as `--bs-pink`, out of the CSS that Angular inlines
 * in index.html. It inlines every rule on `:root`, but not one on `:root:where(html)`, which has the
 * same meaning and specificity.
 */
export function deferUnreadVariables(css) {
  const read = new Set(css.toString().match(/(?<=var\()--[\w-]+/g));
  for (const rule of css.nodes.filter((node) => node.selectors?.includes(':root'))) {
    const unread = rule.nodes.filter((decl) => decl.variable && !read.has(decl.prop));
    if (!unread.length) continue;
    const selector = rule.selector.replace(':root', ':root:where(html)');
    rule.cloneBefore({ selector, nodes: [] }).append(unread);
    if (!rule.nodes.length) rule.remove();
  }
}
