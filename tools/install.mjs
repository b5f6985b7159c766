// Installs the dependencies unless node_modules already matches the lock file.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { root } from './packages.mjs';
import { npm } from './run.mjs';

const stamp = `${root}node_modules/.pergola-lock-hash`;
const hash = createHash('sha256')
  .update(readFileSync(`${root}package-lock.json`))
  .digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== hash) {
  npm('ci', '--include=dev', '--no-audit', '--no-fund');
  writeFileSync(stamp, hash);
}
