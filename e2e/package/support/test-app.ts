import { expect, test } from '@playwright/test';
import { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import sirv from 'sirv';
import { leavePages } from './open-pages';
import { Shell, root } from './shell';

/** Angular's framework and its tools, in versions that the registry has for every package. */
export interface Versions {
  framework: string;
  tools: string;
}

interface Manifest {
  dependencies: Record<string, string>;
  devDependencies: Record<string, string>;
}

const own = (JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as Manifest)
  .devDependencies;
const port = Number(process.env['E2E_PORT'] ?? 4410) + 10;

export const ANGULAR_21: Versions = { framework: own['@angular/core'], tools: own['@angular/cli'] };
export const ANGULAR_22: Versions = { framework: '22.3.4', tools: '22.3.0' };

/** Where the app under test is served. */
export const origin = `http://127.0.0.1:${port}`;

/** An Angular workspace with one app, `shop`, used as a person would use it. */
export class InstalledApp extends Shell {
  read(path: string): string {
    return readFileSync(join(this.folder, path), 'utf8');
  }

  write(path: string, text: string): void {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), text);
  }

  /** Replaces text that must be there. */
  edit(path: string, from: string | RegExp, to: string): void {
    expect(this.read(path), path).toMatch(from);
    this.write(path, this.read(path).replace(from, to));
  }

  editManifest(change: (manifest: Manifest) => void): void {
    const manifest = JSON.parse(this.read('package.json')) as Manifest;
    change(manifest);
    this.write('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
  }

  /** Runs a command of one of the app's own dependencies. */
  npx(...args: string[]): Promise<string> {
    return test.step(args.join(' '), () => this.run('npm', 'exec', '--no', '--', ...args));
  }

  /** Builds for production, within the CLI's default budgets for errors, and with no other warning. */
  async build(...args: string[]): Promise<void> {
    const warnings = (await this.npx('ng', 'build', ...args)).match(/\[WARNING\].*/g) ?? [];
    expect(warnings.filter((text) => !text.includes('bundle initial exceeded'))).toEqual([]);
  }

  /** Every peer range holds, and Angular is installed once. */
  async expectOneAngular(): Promise<void> {
    const installed = (await this.run('npm', 'ls', '--all', '--parseable')).split('\n');
    expect(installed.filter((path) => path.endsWith(join('@angular', 'core')))).toHaveLength(1);
  }

  /** Serves the built app while `body` runs. */
  async whileServed(body: () => Promise<void>): Promise<void> {
    const files = sirv(join(this.folder, 'dist/shop/browser'), { single: true });
    const server = createServer(files).listen(port, '127.0.0.1');
    await once(server, 'listening');
    try {
      await body();
      await leavePages();
    } finally {
      server.closeAllConnections();
      await once(server.close(), 'close');
    }
  }

  /** Runs `ng serve` while `body` runs. */
  whileDeveloping(body: () => Promise<void>): Promise<void> {
    const ng = ['node_modules/@angular/cli/bin/ng.js', 'serve', 'shop'];
    return this.whileRunning([...ng, '--host', '127.0.0.1', '--port', `${port}`], body);
  }

  /** Runs a Node script that listens on `PORT` while `body` runs. */
  async whileRunning(args: string[], body: () => Promise<void>): Promise<void> {
    const { child, output } = this.start(this.node, args, {
      PORT: `${port}`,
      NG_ALLOWED_HOSTS: '127.0.0.1',
    });
    const isSettled = async () =>
      child.exitCode !== null || !!(await fetch(origin).catch(() => false));
    try {
      await expect.poll(isSettled, { timeout: 90_000 }).toBe(true);
      expect(child.exitCode, output()).toBeNull();
      await body();
      await leavePages();
      expect(output()).not.toMatch(/error|NG0\d+/i);
    } finally {
      await stop(child);
    }
  }
}

/** A workspace that `ng new` has made. */
export class TestApp extends InstalledApp {
  /** Runs `ng new` in the shell's folder, and installs the app's dependencies. */
  static async create(shell: Shell, versions: Versions, ...flags: string[]): Promise<TestApp> {
    const app = new TestApp(join(shell.folder, 'shop'), shell.node);
    await test.step(`ng new ${flags.join(' ')}`, async () => {
      const cli = ['exec', '--yes', '--', `@angular/cli@${versions.tools}`];
      await shell.run(
        'npm',
        ...cli,
        'new',
        'shop',
        '--defaults',
        '--skip-install',
        '--skip-git',
        ...flags,
      );
      app.setAngular(versions);
      await app.run('npm', 'install');
    });
    return app;
  }

  setAngular({ framework, tools }: Versions): void {
    this.editManifest(({ dependencies, devDependencies }) => {
      for (const section of [dependencies, devDependencies]) {
        for (const name of Object.keys(section).filter((key) => key.startsWith('@angular/'))) {
          section[name] = /\/(cli|build|ssr)$/.test(name) ? tools : framework;
        }
      }
    });
  }
}

/** The tarball of `npm run pack` that carries all the others. */
export function schematicsTarball(): string {
  const folder = join(root, 'dist/packages');
  return join(folder, readdirSync(folder).find((name) => name.includes('schematics')) ?? '');
}

async function stop(child: ChildProcess): Promise<void> {
  if (child.exitCode !== null || child.signalCode) return;
  child.kill();
  await once(child, 'exit');
}
