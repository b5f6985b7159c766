import { Page, expect, test } from '@playwright/test';
import { randomUUID } from 'node:crypto';
import {
  cpSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readlinkSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { leavePages } from './open-pages';
import { Shell, Started } from './shell';
import { InstalledApp, origin, schematicsTarball } from './test-app';

/** A running app with a server. */
export interface Site {
  /** That of the user `admin`. */
  password: string;
  /** What it has printed so far. */
  output(): string;
}

const port = new URL(origin).port;
const PATIENCE = { timeout: 180_000 };

/** What the first app of a run has installed, for the later ones. */
let installed: string | undefined;

/** A workspace that `pergola new` has made. */
export class NewApp extends InstalledApp {
  /** Runs `pergola new` from the tarball. Only the first app of a run installs from nothing. */
  static async create(shell: Shell, name: string, ...flags: string[]): Promise<NewApp> {
    if (!installed) {
      const app = await NewApp.createFrom(schematicsTarball(), shell, name, ...flags);
      const kept = (installed = mkdtempSync(join(tmpdir(), 'pergola-installed-')));
      process.on('exit', () => rmSync(kept, { recursive: true }));
      shareInstall(app.folder, kept);
      return app;
    }
    const app = await NewApp.createFrom(
      schematicsTarball(),
      shell,
      name,
      ...flags,
      '--skip-install',
    );
    shareInstall(installed, app.folder);
    await app.npm('install');
    return app;
  }

  /** Runs `npx --package <source> pergola new`. */
  static async createFrom(source: string, shell: Shell, ...args: string[]): Promise<NewApp> {
    await test.step(`pergola new ${args.join(' ')}`, () =>
      shell.run('npx', '--yes', '--package', source, 'pergola', 'new', ...args));
    return new NewApp(join(shell.folder, args[0]), shell.node);
  }

  npm(...args: string[]): Promise<string> {
    return test.step(`npm ${args.join(' ')}`, () => this.run('npm', ...args));
  }

  /** Runs `npm start` at `origin` while `body` runs. Without a server, the password is empty. */
  whileStarted(body: (site: Site) => Promise<void>): Promise<void> {
    const started = this.start('npm', ['start', '--', '--port', port], {}, true);
    const ready = this.read('package.json').includes('@pergola/server') ? /Sign in as/ : /Local:/;
    return untilCtrlC(started, ready, () => {
      const password = /with the password (\S+)/.exec(started.output())?.[1] ?? '';
      return body({ password, output: started.output });
    });
  }

  /** Runs a copy of `dist/` at `origin`, away from the workspace and on an empty database. */
  async whileDeployed(body: (site: Site) => Promise<void>): Promise<void> {
    const site = new Shell(mkdtempSync(join(tmpdir(), 'pergola site ')), this.node);
    const password = `Site-1-${randomUUID()}`;
    try {
      linkFolder(join(this.folder, 'dist'), site.folder);
      const env = { PORT: port, PERGOLA_ADMIN_PASSWORD: password };
      const started = site.start('npm', ['start'], env, true);
      await untilCtrlC(started, /listens on/, () => body({ password, output: started.output }));
    } finally {
      rmSync(site.folder, { recursive: true });
    }
  }
}

/** Opens the app, which asks for a sign-in, and signs in. */
export async function signIn(page: Page, password: string, userName = 'admin'): Promise<void> {
  await page.goto(origin);
  await page.getByLabel(/^User ?name/i).fill(userName);
  await page.getByLabel(/^Password/).fill(password);
  await page.getByRole('main').getByRole('button', { name: 'Sign in', exact: true }).click();
  await expect(page.getByRole('heading', { name: /^Welcome/ })).toBeVisible();
}

/** Runs `body` once a command is ready. Then presses Ctrl+C, which must end all of its processes. */
async function untilCtrlC(
  { child, output }: Started,
  ready: RegExp,
  body: () => Promise<void>,
): Promise<void> {
  const signalGroup = (signal: NodeJS.Signals | 0): boolean => {
    try {
      return process.kill(-Number(child.pid), signal);
    } catch {
      return false;
    }
  };
  try {
    const failed = /Found [1-9]\d* error|has stopped|\[ERROR\]/;
    const isSettled = () =>
      child.exitCode !== null || ready.test(output()) || failed.test(output());
    await expect.poll(isSettled, PATIENCE).toBe(true);
    expect(output()).toMatch(ready);
    await body();
    await leavePages();
    signalGroup('SIGINT');
    await expect.poll(() => signalGroup(0), 'a process is left after Ctrl+C').toBe(false);
  } finally {
    signalGroup('SIGKILL');
  }
}

function shareInstall(from: string, to: string): void {
  linkFolder(join(from, 'node_modules'), join(to, 'node_modules'));
  cpSync(join(from, 'package-lock.json'), join(to, 'package-lock.json'));
}

/** Copies a folder as hard links, which takes no room and little time. */
function linkFolder(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) linkFolder(source, target);
    else if (entry.isSymbolicLink()) symlinkSync(readlinkSync(source), target);
    else linkSync(source, target);
  }
}
