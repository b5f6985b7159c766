import { Tree } from '@angular-devkit/schematics';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isFile } from '../files/text-file';
import { bundle } from './bundle';
import { Manifest } from './catalog';
import { PackageJson, Section } from './package-json';
import { findWorkspaceFolder } from '../workspace/workspace-folder';

/** Pergola is not in a registry, so a workspace keeps the tarballs that it installs from. */
export const VENDOR_FOLDER = 'vendor/pergola';

/** Lists a package as a dependency on its tarball, which is copied into the workspace. */
export function vendorPackage(tree: Tree, manifest: Manifest): void {
  const spec = new PackageJson(tree).specOf(manifest.name);
  // Any other kind of source, such as a company's registry, is the user's choice.
  if (spec && !spec.startsWith('file:')) return;
  vendor(tree, manifest, join(bundle.tarballs, `${stemOf(manifest)}.tgz`), 'dependencies');
}

/**
 * Does the same for this package, whose tarball may be anywhere on the user's disk. It takes the
 * place of the git dependency, which every later install would have to build again.
 */
export function vendorSchematics(tree: Tree): void {
  const manifest = JSON.parse(readFileSync(bundle.manifest, 'utf8')) as Manifest;
  const packageJson = new PackageJson(tree);
  const spec = packageJson.specOf(manifest.name) ?? '';
  const carried = join(bundle.ownTarballs, `${stemOf(manifest)}.tgz`);
  const listed = /^file:(.*\.tgz)$/.exec(spec)?.[1];
  const tarball = [carried, listed && resolve(findWorkspaceFolder() ?? '', listed)].find(
    (path) => path && existsSync(path),
  );
  if (!tarball) return;
  vendor(tree, manifest, tarball, 'devDependencies');
  if (tarball === carried) packageJson.remove('pergola');
}

/** Takes a package out of package.json, and its tarball out of the workspace. */
export function unvendor(tree: Tree, name: string): void {
  deleteTarball(tree, name);
  new PackageJson(tree).remove(name);
}

function vendor(tree: Tree, manifest: Manifest, tarball: string, section: Section): void {
  const content = readFileSync(tarball);
  // A package manager would not notice new content under an old name.
  const hash = createHash('sha256').update(content).digest('hex').slice(0, 8);
  const path = `${VENDOR_FOLDER}/${stemOf(manifest)}-${hash}.tgz`;
  if (!isFile(tree, path)) {
    deleteTarball(tree, manifest.name);
    tree.create(path, content);
  }
  // Many repositories ignore tarballs, which would break the install for everyone else.
  const ignoreFile = `${VENDOR_FOLDER}/.gitignore`;
  if (!isFile(tree, ignoreFile)) tree.create(ignoreFile, '!*.tgz\n');
  new PackageJson(tree).set(manifest.name, `file:${path}`, section);
}

function deleteTarball(tree: Tree, name: string): void {
  const path = new PackageJson(tree).specOf(name)?.replace(/^file:/, '') ?? '';
  if (new RegExp(`^${VENDOR_FOLDER}/[^/]+$`).test(path) && isFile(tree, path)) tree.delete(path);
}

function stemOf({ name, version }: Manifest): string {
  return `${name.replace('@', '').replace('/', '-')}-${version}`;
}
