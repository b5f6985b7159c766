import { spawnSync } from 'node:child_process';
import { root } from './packages.mjs';

/** Runs a Node script in the root folder, and ends this process if it fails. */
export function node(script, ...args) {
  exitOnFailure(spawnSync(process.execPath, [script, ...args], { cwd: root, stdio: 'inherit' }));
}

/** Runs the Angular CLI. */
export function ng(...args) {
  node('node_modules/@angular/cli/bin/ng.js', ...args);
}

/** Runs npm; through its script where known, because `npm.cmd` on Windows needs a shell. */
export function npm(...args) {
  const cli = process.env.npm_execpath;
  if (cli?.endsWith('npm-cli.js')) node(cli, ...args);
  else exitOnFailure(spawnSync('npm', args, { cwd: root, stdio: 'inherit' }));
}

function exitOnFailure({ error, status }) {
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}
