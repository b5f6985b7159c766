// Builds @pergola/schematics into dist/schematics, with the tarball and the source of each built
// Angular library inside it.
import { cpSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { packages, root } from './packages.mjs';
import { node, npm } from './run.mjs';

const source = `${root}projects/schematics`;
const output = `${root}dist/schematics`;
const libraries = packages.filter((name) => existsSync(`${root}projects/${name}/ng-package.json`));

rmSync(output, { recursive: true, force: true });
node('node_modules/typescript/bin/tsc', '-p', `${source}/tsconfig.build.json`);
cpSync(source, output, {
  recursive: true,
  filter: (path) => !/\.ts$|tsconfig[\w.]*\.json$|testing$/.test(path),
});
cpSync(`${root}LICENSE`, `${output}/LICENSE`);

for (const name of libraries) {
  cpSync(`${root}projects/${name}`, `${output}/sources/${name}`, {
    recursive: true,
    filter: (path) => !path.endsWith('.spec.ts'),
  });
}
mkdirSync(`${output}/packages`);
const folders = libraries.map((name) => `./dist/${name}`);
npm('pack', '--loglevel=warn', '--pack-destination', `${output}/packages`, ...folders);
