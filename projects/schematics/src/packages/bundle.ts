import { join } from 'node:path';

const own = join(__dirname, '../..');

/** Where the built package keeps what it carries. */
export const bundle = {
  /** The files of each Angular package, as `{ id: { path: base64 } }`. */
  sources: join(own, 'sources.json'),
  /** The tarballs of those packages. */
  tarballs: join(own, 'packages'),
  /** Installed from git, this package has its own tarball here. */
  ownTarballs: join(own, '../packages'),
  license: join(own, 'LICENSE'),
  manifest: join(own, 'package.json'),
};
