// Packs Pergola, and installs it into new apps outside the checkout. Arguments choose scenarios by
// number or name; without any, all run. KEEP_APPS=1 leaves the apps on disk.
import { readdirSync } from 'node:fs';
import { findChromium } from './chromium.cjs';
import { root } from './packages.mjs';
import { node } from './run.mjs';

const scenarios = readdirSync(`${root}e2e/package`).flatMap((file) => {
  const [, number, name] = /^(\d+)-(.+)\.scenario\.ts$/.exec(file) ?? [];
  return name ? { file, number, name } : [];
});

const files = process.argv.slice(2).map((asked) => {
  const found = scenarios.find(({ number, name }) => asked === number || asked === name);
  if (found) return found.file;
  const known = scenarios.map(({ number, name }) => `${number} (${name})`).join(', ');
  console.error(`There is no scenario "${asked}". Choose from: ${known}.`);
  return process.exit(1);
});

findChromium();
node('tools/pack.mjs');
node('node_modules/@playwright/test/cli.js', 'test', '-c', 'e2e/package', ...files);
