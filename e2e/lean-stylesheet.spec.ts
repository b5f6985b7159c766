import { expect, test } from '@playwright/test';
import { buildSync } from 'esbuild';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import postcss, { AtRule, Rule } from 'postcss';

const PARTS = 'projects/theme-shared/styles';

function bundle(...files: string[]) {
  const contents = files.map((file) => `@import './${file}';`).join('');
  const { outputFiles } = buildSync({
    stdin: { contents, loader: 'css', resolveDir: '.' },
    bundle: true,
    write: false,
    external: ['*.woff2'],
    tsconfig: 'tsconfig.json',
  });
  return postcss.parse(outputFiles[0].text);
}

/** The selector of each declaration, by a text that tells it from every other. */
function declarationsOf(...files: string[]) {
  const found = new Map<string, string>();
  bundle(...files).walkDecls((decl) => {
    const rule = decl.parent as Rule;
    const condition = (rule.parent as AtRule).params ?? '';
    for (const selector of rule.selectors ?? ['']) {
      found.set(`${condition} ${selector} ${decl}`, selector);
    }
  });
  return found;
}

/** The words of the libraries and of generated pages that may be class names. */
function wordsInUse() {
  const sources = readdirSync('projects', { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.(html|ts)$/.test(path) && !/\.spec\.ts$|^server|migrate-from/.test(path))
    .map((path) => readFileSync(join('projects', path), 'utf8'))
    .join('\n');
  // A word such as "placeholder" or "popover" is a class only where a class is set. Paths and
  // selectors set none.
  const inClasses = sources.match(/\bclass(="[^"]*"|: '[^']*'|\.[\w-]+\])/g)!.join(' ');
  return new Set([...inClasses.match(/[\w-]+/g)!, ...sources.match(/(?<![\w./-])\w+(-\w+)+/g)!]);
}

for (const theme of ['projects/theme-basic', 'projects/theme-sidebar']) {
  test(`${theme}/lean.css has every rule for the classes that the libraries use`, () => {
    const words = wordsInUse();
    const lean = declarationsOf(`${theme}/lean.css`);
    const leftOut = [...declarationsOf(`${theme}/styles.css`)]
      .filter(([text]) => !lean.has(text))
      .map(([, selector]) => selector);
    const needed = leftOut.filter((selector) =>
      selector.match(/(?<=\.)[a-z][\w-]*/g)?.every((name) => words.has(name)),
    );
    expect([...words]).toEqual(expect.arrayContaining(['btn', 'form-control', 'fa-trash-can']));
    expect(leftOut).toEqual(expect.arrayContaining(['.carousel', '.fa-hippo', '.fa-bounce']));
    expect(needed).toEqual([]);
  });

  test(`${theme}/lean.css and the documented parts make up styles.css`, () => {
    const manual = readFileSync('docs/lean-stylesheet.md', 'utf8');
    const parts = [...manual.matchAll(/^\| `([\w/-]+\.css)`/gm)].map(([, f]) => `${PARTS}/${f}`);
    const together = declarationsOf(`${theme}/lean.css`, ...parts);
    const full = declarationsOf(`${theme}/styles.css`);
    expect([...full.keys()].filter((text) => !together.has(text))).toEqual([]);
    expect([...together.keys()].filter((text) => !full.has(text))).toEqual([]);
  });
}
