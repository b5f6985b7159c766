// Fails the build if the minimal app's first load is over budget. Angular's own budgets count
// uncompressed bytes. The browser tests add up what the app really fetches, lazy chunks included.
import { readFileSync } from 'node:fs';
import { brotliCompressSync } from 'node:zlib';
import { root } from './packages.mjs';

const budgets = JSON.parse(readFileSync(`${root}apps/minimal/budget.json`, 'utf8'));
const read = (file) => readFileSync(`${root}dist/minimal/browser/${file}`, 'utf8');

const linked = read('index.html').matchAll(/(?:src|href)="([\w-]+\.(?:js|css))"/g);
const files = new Set([...linked].map(([, file]) => file));
for (const file of files) {
  for (const [, chunk] of read(file).matchAll(/(?:from|import)\s*"\.\/([\w-]+\.js)"/g)) {
    files.add(chunk);
  }
}

for (const [type, budget] of Object.entries(budgets)) {
  const sizes = [...files]
    .filter((file) => file.endsWith(`.${type}`))
    .map((file) => brotliCompressSync(read(file)).length);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  console.log(
    `Minimal app: ${total} of ${budget} bytes of ${type}, Brotli, in ${sizes.length} file(s)`,
  );
  if (!total || total > budget) {
    console.error(total ? `The ${type} is over its budget.` : `No ${type} was found to measure.`);
    process.exitCode = 1;
  }
}
