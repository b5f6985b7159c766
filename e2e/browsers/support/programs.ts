import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

interface Start<T> {
  args: string[];
  env?: Record<string, string>;
  /** Gives something once the program is ready. It gets all that the program has printed. */
  ready(output: string): T | undefined | Promise<T | undefined>;
}

/** The processes behind one browser, with a home folder of their own. */
export class Programs {
  readonly home = mkdtempSync(join(tmpdir(), 'pergola-browser-'));
  private readonly stops: (() => Promise<unknown>)[] = [];

  /** Starts a program, and waits until it is ready. */
  async start<T>(path: string, { args, env, ready }: Start<T>): Promise<T> {
    const child = spawn(path, args, {
      env: { PATH: process.env['PATH'], HOME: this.home, LANG: 'en_US.UTF-8', ...env },
      // As the leader of a group, it can be stopped together with what it starts.
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    await once(child, 'spawn');
    const isRunning = () => child.exitCode === null && !child.signalCode;
    const kill = () => isRunning() && process.kill(-Number(child.pid), 'SIGTERM');
    process.once('exit', kill);
    this.stops.unshift(async () => kill() && once(child, 'exit'));

    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (data) => (output += data));
    let result: T | undefined;
    const isSettled = async () => !isRunning() || !!(result = await ready(output));
    await expect.poll(isSettled, { message: `${path} starts`, timeout: 60_000 }).toBe(true);
    if (!result) throw new Error(`${path} has stopped:\n${output}`);
    return result;
  }

  /** Stops them all, the last one first. */
  async stop(): Promise<void> {
    for (const stop of this.stops) await stop();
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}
