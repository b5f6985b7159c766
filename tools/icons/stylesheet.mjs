// Takes Font Awesome's stylesheet apart.
import postcss from 'postcss';

/** Moves the rules that give an icon its name out of `css`, and returns them in their order. */
export function takeNameRules(css) {
  const rules = css.nodes.filter(({ nodes }) => nodes?.length === 1 && nodes[0].prop === '--fa');
  return rules.map((rule) => rule.remove());
}

/** The code point of a name's rule, whose value is one character in quotes, escaped or not. */
export function codePointOf(rule) {
  const [, hex, character] = /^"(?:\\([\da-f]+) ?|\\?(.))"$/.exec(rule.first.value);
  return hex ? parseInt(hex, 16) : character.codePointAt(0);
}

/** The code points of the named icons, in ascending order. */
export function codePointsOf(names, rules) {
  const points = names.map((name) => {
    const rule = rules.find(({ selector }) => selector === `.fa-${name}`);
    if (!rule) throw new Error(`Font Awesome has no icon "${name}".`);
    return codePointOf(rule);
  });
  return points.sort((a, b) => a - b);
}

/** The rule that declares one slice. */
export function fontFace(family, weight, file, range) {
  return postcss.parse(`
@font-face {
  font-family: '${family}';
  font-weight: ${weight};
  font-display: block;
  src: url('./${file}');
  unicode-range: ${range};
}`);
}
