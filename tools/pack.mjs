// Builds the packages and writes dist/packages/pergola-<name>-<version>.tgz.
import { mkdirSync, rmSync } from 'node:fs';
import { packages, root } from './packages.mjs';
import { node, npm } from './run.mjs';

const destination = `${root}dist/packages`;

node('tools/build.mjs', 'packages');
rmSync(destination, { recursive: true, force: true });
mkdirSync(destination, { recursive: true });
const folders = packages.map((name) => `./dist/${name}`);
npm('pack', '--loglevel=warn', '--pack-destination', destination, ...folders);
