import { join } from 'node:path';

const own = join(__dirname, '../..');

/** Where the built package keeps what it carries. */
export const bundle = {
  /** A folder for each Angular package, as under the repository's `projects/`. */
  sources: join(own, 'sources'),
  /** The tarballs of those packages. */
  tarballs: join(own, 'packages'),
  /** Installed from git, this package has its own tarball here. */
  ownTarballs: join(own, '../packages'),
  license: join(own, 'LICENSE'),
  manifest: join(own, 'package.json'),
};
