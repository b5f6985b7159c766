// Writes theme-shared's styles/font-awesome: Font Awesome Free with its fonts cut into slices, of
// which a browser fetches only those that a page's icons are in.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import postcss from 'postcss';
import { compact } from './compact-css.mjs';
import { COMMON_ICONS } from './icons/common-icons.mjs';
import { FAMILY, readFont, sliceFont } from './icons/font-file.mjs';
import { planSlices } from './icons/slices.mjs';
import { codePointOf, codePointsOf, fontFace, takeNameRules } from './icons/stylesheet.mjs';
import { root } from './packages.mjs';
import { takeRules } from './take-rules.mjs';

const ORIGINAL_FAMILY = "'Font Awesome 7 Free'";
/** The whole font stays behind the slices, for any character that they lack. */
const FAMILIES = `'${FAMILY}', ${ORIGINAL_FAMILY}`;
/** What the lean stylesheets leave out: every animation but those of spinners. */
const ANIMATIONS =
  /fa-(beat|beat-fade|bounce|buzz|fade|flip|flip-360|float|jello|shake|spin-snap(-\d)?|swing|wag)/;

const source = `${root}node_modules/@fortawesome/fontawesome-free`;
const output = `${root}projects/theme-shared/styles/font-awesome`;

const classes = postcss.parse(readFileSync(`${source}/css/fontawesome.css`));
const credit = classes.first.remove();
const nameRules = takeNameRules(classes);
const named = [...new Set(nameRules.map(codePointOf))].sort((a, b) => a - b);
const common = COMMON_ICONS.map((names) => codePointsOf(names, nameRules));

function write(name, nodes) {
  const css = postcss.root().append([credit, ...nodes].map((node) => node.clone()));
  writeFileSync(`${output}/${name}.css`, compact(css));
}

/** Writes the slices of one style, and returns their `@font-face` rules. */
async function writeSlices(style, weight, lists) {
  const id = style.toLowerCase();
  const font = await readFont(`${source}/webfonts/fa-${id}-${weight}.woff2`);
  const present = named.filter((point) => font.charToGlyphIndex(String.fromCodePoint(point)));
  const [copyright] = /Copyright.*/.exec(credit.text);
  const faces = [];
  for (const [index, { codePoints, range }] of planSlices(present, lists).entries()) {
    const file = `${id}-${index + 1}.woff2`;
    writeFileSync(`${output}/${file}`, await sliceFont(font, style, codePoints, copyright));
    // The last rule whose range has a character wins.
    faces.unshift(fontFace(FAMILY, weight, file, range));
  }
  return faces;
}

rmSync(output, { recursive: true, force: true });
mkdirSync(output);
copyFileSync(`${source}/LICENSE.txt`, `${output}/LICENSE.txt`);

classes.walkDecls(
  /^--/,
  (decl) => void (decl.value = decl.value.replace(ORIGINAL_FAMILY, FAMILIES)),
);
write('slices', [
  postcss.parse(`\n:root, :host { --fa-family-classic: ${FAMILIES} }`),
  ...(await writeSlices('Solid', 900, common)),
  // The regular font has too few of the icons after the first list to divide them.
  ...(await writeSlices('Regular', 400, [common[0], common.slice(1).reverse().flat()])),
]);
write('classes', classes.nodes);
write('names', nameRules);

write('animations', takeRules(classes, ANIMATIONS).nodes);
write('lean-classes', classes.nodes);
const isCommon = (rule) => common.flat().includes(codePointOf(rule));
write('lean-names', nameRules.filter(isCommon));
