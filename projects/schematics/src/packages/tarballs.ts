import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { bundle } from './bundle';
import type { Manifest } from './catalog';

/** A package in one version. */
export type Release = Pick<Manifest, 'name' | 'version'>;

/** Pergola is not in a registry, so a workspace keeps the tarballs that it installs from. */
export const VENDOR_FOLDER = 'vendor/pergola';

/** Many repositories ignore tarballs, which would break the install for everyone else. */
export const VENDOR_IGNORE_FILE = { path: `${VENDOR_FOLDER}/.gitignore`, content: '!*.tgz\n' };

/** This package's name and version. All of Pergola's packages have that version. */
export function ownRelease(): Release {
  return JSON.parse(readFileSync(bundle.manifest, 'utf8')) as Manifest;
}

/** The file name that `npm pack` gives a package. */
export function tarballName({ name, version }: Release): string {
  return `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
}

/** Whether a file has the name that `vendorPath` gives some version of a package. */
export function isVendored(fileName: string, name: string): boolean {
  const [, version] = /-(\d+\.\d+\.\d+.*)-[\da-f]{8}\.tgz$/.exec(fileName) ?? [];
  return !!version && fileName.replace(/-\w+\.tgz$/, '.tgz') === tarballName({ name, version });
}

/** Where a workspace keeps a tarball. A package manager would not notice new content under an old name. */
export function vendorPath(release: Release, content: Buffer): string {
  const hash = createHash('sha256').update(content).digest('hex').slice(0, 8);
  return `${VENDOR_FOLDER}/${tarballName(release).replace(/\.tgz$/, `-${hash}.tgz`)}`;
}
