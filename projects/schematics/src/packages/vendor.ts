import { Tree } from '@angular-devkit/schematics';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { satisfies, valid, validRange } from 'semver';
import { isFile } from '../files/text-file';
import { bundle } from './bundle';
import { PackageJson, Section } from './package-json';
import {
  Release,
  VENDOR_FOLDER,
  VENDOR_IGNORE_FILE,
  isVendored,
  ownRelease,
  tarballName,
  vendorPath,
} from './tarballs';
import { findWorkspaceFolder } from '../workspace/workspace-folder';

/**
 * Lists a package as a dependency on its tarball, which is copied into the workspace. Any other
 * kind of source, such as a company's registry, is the user's choice: only its version moves.
 */
export function vendorPackage(tree: Tree, release: Release): void {
  const packageJson = new PackageJson(tree);
  const spec = packageJson.specOf(release.name);
  if (!spec || spec.startsWith('file:')) {
    vendor(tree, release, join(bundle.tarballs, tarballName(release)));
  } else if (validRange(spec) && !satisfies(release.version, spec)) {
    packageJson.set(release.name, valid(spec) ? release.version : `^${release.version}`);
  }
}

/** Moves the server package to this release, if the workspace has it. */
export function vendorServer(tree: Tree): void {
  const release = { name: '@pergola/server', version: ownRelease().version };
  if (new PackageJson(tree).specOf(release.name)) vendorPackage(tree, release);
}

/**
 * Vendors this package, whose tarball may be anywhere on the user's disk. It takes the place of the
 * git dependency, which every later install would have to build again.
 */
export function vendorSchematics(tree: Tree): void {
  const manifest = ownRelease();
  const packageJson = new PackageJson(tree);
  const spec = packageJson.specOf(manifest.name) ?? '';
  const carried = join(bundle.ownTarballs, tarballName(manifest));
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
  deleteTarballs(tree, name);
  new PackageJson(tree).remove(name);
}

function vendor(tree: Tree, manifest: Release, tarball: string, section?: Section): void {
  const content = readFileSync(tarball);
  const path = vendorPath(manifest, content);
  if (!isFile(tree, path)) tree.create(path, content);
  deleteTarballs(tree, manifest.name, path);
  const ignoreFile = VENDOR_IGNORE_FILE;
  if (!isFile(tree, ignoreFile.path)) tree.create(ignoreFile.path, ignoreFile.content);
  new PackageJson(tree).set(manifest.name, `file:${path}`, section);
}

/** Not only the listed one: installing the next command takes the last one out of package.json. */
function deleteTarballs(tree: Tree, name: string, kept?: string): void {
  const listed = new PackageJson(tree).specOf(name);
  for (const fileName of tree.getDir(VENDOR_FOLDER).subfiles) {
    const path = `${VENDOR_FOLDER}/${fileName}`;
    const isOwn = isVendored(fileName, name) || listed === `file:${path}`;
    if (isOwn && path !== kept) tree.delete(path);
  }
}
