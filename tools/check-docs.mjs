// Compiles each TypeScript example of the Angular docs, templates included. An example is a `ts`
// block that starts with an import. The server's examples are compiled by its package test.
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { root } from './packages.mjs';
import { node } from './run.mjs';

const folder = `${root}.cache/docs`;
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

// That page's code is apps/own-theme, which is built, and a test keeps the two in step.
const pages = readdirSync(`${root}docs`).filter(
  (name) => name.endsWith('.md') && name !== 'own-theme.md',
);
const files = [];
for (const page of ['README.md', ...pages.map((name) => `docs/${name}`)]) {
  const text = readFileSync(root + page, 'utf8');
  for (const { 1: code, index } of text.matchAll(/^```ts\n(import [^]*?)^```/gm)) {
    const line = text.slice(0, index).split('\n').length;
    const file = `${page.replace(/\W/g, '-')}-line-${line}.ts`;
    writeFileSync(`${folder}/${file}`, code);
    files.push(file);
  }
}

const compilerOptions = { noEmit: true, types: ['jest'] };
writeFileSync(
  `${folder}/tsconfig.json`,
  JSON.stringify({ extends: '../../tsconfig.json', compilerOptions, files }),
);
node('node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js', '-p', `${folder}/tsconfig.json`);
console.log(`${files.length} examples from the docs compile.`);
