// Builds the named packages, or all, and writes dist/packages/pergola-<name>-<version>.tgz.
import { mkdirSync, rmSync } from 'node:fs';
import { packages, root } from './packages.mjs';
import { node, npm } from './run.mjs';

const destination = `${root}dist/packages`;
const names = process.argv.length > 2 ? process.argv.slice(2) : packages;

node('tools/build.mjs', ...names);
rmSync(destination, { recursive: true, force: true });
mkdirSync(destination, { recursive: true });
const folders = names.map((name) => `./dist/${name}`);
npm('pack', '--loglevel=warn', '--pack-destination', destination, ...folders);
