import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { afterTest, tempFolder } from './test-app';

/** A Redis of the test's own on loopback. It keeps its data across a restart. */
export class RedisServer {
  private child?: ChildProcess;
  private readonly folder = tempFolder();
  private readonly password = randomUUID();

  private constructor(private readonly port: number) {
    afterTest(() => this.stop('SIGKILL'));
  }

  static async start(): Promise<RedisServer> {
    const probe = createServer().listen(0, '127.0.0.1');
    await once(probe, 'listening');
    const redis = new RedisServer((probe.address() as AddressInfo).port);
    await once(probe.close(), 'close');
    await redis.start();
    return redis;
  }

  get url(): string {
    return `redis://:${this.password}@127.0.0.1:${this.port}`;
  }

  start(): Promise<void> {
    const args = [
      '--bind',
      '127.0.0.1',
      '--port',
      String(this.port),
      '--requirepass',
      this.password,
    ];
    const child = (this.child = spawn('redis-server', [...args, '--save', '3600 1'], {
      cwd: this.folder,
    }));
    return new Promise((resolve, reject) => {
      child.on('error', reject).on('exit', () => reject(new Error('Redis did not start.')));
      child.stdout.on('data', (data) => /Ready to accept/.test(String(data)) && resolve());
    });
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    const { child } = this;
    this.child = undefined;
    if (child?.kill(signal)) await once(child, 'exit');
  }

  /** Keeps the connections open, but answers nothing for the time of the callback. */
  async frozen(callback: () => Promise<void>): Promise<void> {
    this.child?.kill('SIGSTOP');
    await callback().finally(() => this.child?.kill('SIGCONT'));
  }
}
