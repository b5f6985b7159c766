// Writes theme-shared's bootstrap.css: Bootstrap with logical properties, so that one stylesheet
// serves both directions, and with its fixed colours replaced by Pergola's tokens. It also runs
// icon-font.mjs, so that one command makes all that the themes' stylesheets import.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import postcss from 'postcss';
import {
  dropMappedVariables,
  dropOverridden,
  keepDarkModeOnScreen,
  mixTableShades,
  useTokens,
} from './bootstrap/colors.mjs';
import { useLogicalProperties } from './bootstrap/direction.mjs';
import { deferUnreadVariables } from './bootstrap/first-paint.mjs';
import { OPTIONAL_PARTS } from './bootstrap/optional-parts.mjs';
import { compact } from './compact-css.mjs';
import './icon-font.mjs';
import { root } from './packages.mjs';
import { takeRules } from './take-rules.mjs';

const styles = `${root}projects/theme-shared/styles`;
const read = (file) => postcss.parse(readFileSync(file));
const css = read(`${root}node_modules/bootstrap/dist/css/bootstrap.css`);
const mapping = read(`${styles}/bootstrap-tokens.css`);

useLogicalProperties(css);
useTokens(css);
mixTableShades(css);
dropMappedVariables(css, mapping);
dropOverridden(css, mapping);
// No rule reads these, and the variants that follow the tokens do not have them.
css.walkDecls(/^--bs-btn-(focus-shadow-rgb|active-shadow)$/, (decl) => decl.remove());
keepDarkModeOnScreen(css);
deferUnreadVariables(css);
// Every browser that Angular supports has these without a prefix.
css.walkDecls(
  /^-(o-|moz-|webkit-(appearance|margin|overflow-scrolling|text-decoration|transition|mask|backface|position))/,
  (decl) => decl.remove(),
);
css.walkDecls('position', (decl) => (decl.value === '-webkit-sticky' ? decl.remove() : undefined));
css.walkRules(/::-webkit-file-upload-button|:-moz-(placeholder|focus-(inner|outer))/, (rule) =>
  rule.remove(),
);
css.walkDecls(/^(min-|max-)?width$/, (decl) =>
  /^-(webkit|moz)-/.test(decl.value) ? decl.remove() : undefined,
);

writeFileSync(`${styles}/bootstrap.css`, compact(css));

// The same in parts, for the lean stylesheets. Each keeps Bootstrap's notice.
const notice = css.nodes.find((node) => node.type === 'comment');
rmSync(`${styles}/bootstrap`, { recursive: true, force: true });
mkdirSync(`${styles}/bootstrap`);
for (const [name, classes] of Object.entries(OPTIONAL_PARTS)) {
  const part = takeRules(css, classes).prepend(notice.clone());
  writeFileSync(`${styles}/bootstrap/${name}.css`, part.toString());
}
writeFileSync(`${styles}/bootstrap/lean.css`, css.toString());
