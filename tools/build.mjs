// Builds the named projects into dist/<project>, or all of them. Libraries whose sources and
// dependencies are unchanged since their last build are skipped.
import { createHash } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { layers, packages, root } from './packages.mjs';
import { ng, node } from './run.mjs';

const workspace = JSON.parse(readFileSync(`${root}angular.json`, 'utf8'));
const libraries = packages.filter((name) => workspace.projects[name]?.projectType === 'library');
const apps = Object.keys(workspace.projects).filter((name) => !libraries.includes(name));
const asked = process.argv.slice(2).flatMap((name) => (name === 'packages' ? packages : name));
const unknown = asked.find((name) => ![...packages, ...apps].includes(name));
if (unknown) throw new Error(`There is no project "${unknown}".`);
const wanted = (name) => !asked.length || asked.includes(name);

function fingerprint(name, moreFolders) {
  const hash = createHash('sha256');
  const folders = [...layers[name], name].map((library) => `${root}projects/${library}`);
  const files = [...folders, ...moreFolders, `${root}tools`]
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && !entry.name.endsWith('.spec.ts'))
    .map((entry) => join(entry.parentPath, entry.name));
  const shared = ['package-lock.json', 'tsconfig.json', 'tsconfig.lib.json'].map((f) => root + f);
  for (const file of [...files.sort(), ...shared]) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

function buildLibrary(name) {
  ng('build', name);
  copyFileSync(`${root}LICENSE`, `${root}dist/${name}/LICENSE`);
}

function buildIfChanged(name, build, ...moreFolders) {
  const stamp = `${root}dist/.stamps/${name}`;
  const current = fingerprint(name, moreFolders);
  const built = existsSync(`${root}dist/${name}/LICENSE`) && existsSync(stamp);
  if (built && readFileSync(stamp, 'utf8') === current) return;
  rmSync(stamp, { force: true });
  build(name);
  mkdirSync(`${root}dist/.stamps`, { recursive: true });
  writeFileSync(stamp, current);
}

node('tools/bootstrap-css.mjs');
for (const name of libraries) {
  const needed = libraries.some((other) => wanted(other) && layers[other].includes(name));
  // These apps are built from the packages, as a user's is, and the schematics carry them.
  const used = needed || ['minimal', 'everyday', 'own-theme', 'schematics'].some(wanted);
  if (wanted(name) || used) buildIfChanged(name, buildLibrary);
}
if (wanted('server') || wanted('schematics')) {
  buildIfChanged('server', () => node('tools/build-server.mjs'), `${root}apps/demo-api`);
}
if (wanted('schematics')) node('tools/build-schematics.mjs');
for (const name of apps.filter(wanted)) ng('build', name);
for (const name of ['minimal', 'everyday'].filter(wanted)) node('tools/size-budget.mjs', name);
