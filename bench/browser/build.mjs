// Installs each shell beside its adapter, and builds the apps into dist/bench.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { root } from '../../tools/packages.mjs';
import { node, npm } from '../../tools/run.mjs';

const here = `${root}bench/browser`;

const installers = {
  floor() {},
  abp() {
    if (!existsSync(`${here}/abp/node_modules`)) npm('ci', '--prefix', `${here}/abp`, '--no-audit');
  },
  // Unpacked rather than installed, so that Angular and the other peers are the root's.
  pergola() {
    node('tools/pack.mjs');
    rmSync(`${here}/pergola/node_modules`, { recursive: true, force: true });
    for (const tarball of readdirSync(`${root}dist/packages`)) {
      const folder = `${here}/pergola/node_modules/@pergola/${/^pergola-(.+?)-\d/.exec(tarball)[1]}`;
      mkdirSync(folder, { recursive: true });
      const archive = `${root}dist/packages/${tarball}`;
      execFileSync('tar', ['-xzf', archive, '--strip-components=1', '-C', folder]);
    }
  },
};

/** The apps of each shell, beside the minimal one, by their configurations in `angular.json`. */
const APPS = {
  floor: ['everyday'],
  abp: ['everyday', 'workload', 'table'],
  pergola: ['everyday', 'lean', 'workload', 'table'],
};

/** Builds a shell's apps. */
export function build(shell) {
  installers[shell]();
  const ng = (...args) =>
    execFileSync(process.execPath, [`${root}node_modules/@angular/cli/bin/ng.js`, ...args], {
      cwd: here,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  ng('build', shell);
  for (const app of APPS[shell]) ng('build', shell, '--configuration', app);
}
