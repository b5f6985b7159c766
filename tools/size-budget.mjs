// Fails the build if the first load of a named app is over its budget. Angular's own budgets count
// uncompressed bytes. The browser tests add up what the apps really fetch, fonts and lazy chunks too.
import { readFileSync } from 'node:fs';
import { brotliCompressSync } from 'node:zlib';
import { root } from './packages.mjs';

const BUDGETS = { minimal: 'apps/minimal/budget.json', everyday: 'bench/browser/budget.json' };

const [app] = process.argv.slice(2);
const budgets = JSON.parse(readFileSync(root + BUDGETS[app], 'utf8'));
const read = (file) => readFileSync(`${root}dist/${app}/browser/${file}`, 'utf8');

const linked = read('index.html').matchAll(/(?:src|href)="([\w-]+\.(?:js|css))"/g);
const files = new Set([...linked].map(([, file]) => file));
for (const file of files) {
  for (const [, chunk] of read(file).matchAll(/(?:from|import)\s*"\.\/([\w-]+\.js)"/g)) {
    files.add(chunk);
  }
}

for (const type of ['js', 'css']) {
  const sizes = [...files]
    .filter((file) => file.endsWith(`.${type}`))
    .map((file) => brotliCompressSync(read(file)).length);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  console.log(
    `${app}: ${total} of ${budgets[type]} bytes of ${type}, Brotli, in ${sizes.length} file(s)`,
  );
  if (!total || total > budgets[type]) {
    console.error(total ? `The ${type} is over its budget.` : `No ${type} was found to measure.`);
    process.exitCode = 1;
  }
}
