import { Injectable, Logger, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { Redis } from 'ioredis';
import { once } from 'node:events';
import { Slot } from '../internal/slot';

/** Options of `RedisModule`. */
export interface RedisOptions {
  /** A `redis://` or `rediss://` URL. Default: the `REDIS_URL` variable. */
  url?: string;
  /** Begins every key. Apps with the same prefix share their cache. Default: `pergola`. */
  prefix?: string;
  /** The event queue. Instances of one app share it; another app needs its own. Default: `events`. */
  queue?: string;
}

export const redisOptions = new Slot<RedisOptions>('RedisModule.forRoot()');

const COMMAND_TIMEOUT = 500;

/** A connection whose commands fail quickly while Redis is away, and that keeps reconnecting. */
@Injectable()
export class RedisConnection implements OnModuleInit, OnApplicationShutdown {
  readonly options: Required<RedisOptions>;
  readonly client: Redis;
  private readonly logger = new Logger('Redis');
  private hasWarned = false;

  constructor(modules: ModulesContainer) {
    const given = redisOptions.one(modules) ?? {};
    const { url = process.env['REDIS_URL'] ?? '', prefix = 'pergola', queue = 'events' } = given;
    if (!/^rediss?:\/\//.test(url) || !URL.canParse(url)) {
      // The URL holds a password, so it stays out of the message.
      throw new Error('The Redis URL must look like redis://:password@host:6379.');
    }
    if (!queue || queue.includes(':')) {
      throw new Error(`The queue "${queue}" needs a name without a colon.`);
    }
    this.options = { url, prefix, queue };
    this.client = new Redis(url, {
      lazyConnect: true,
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      commandTimeout: COMMAND_TIMEOUT,
    });
    this.client
      .on('error', (error) => this.warn(error))
      .on('ready', () => (this.hasWarned = false));
  }

  get isReady(): boolean {
    return this.client.status === 'ready';
  }

  /** Logs the first failure of an outage. */
  warn(error: unknown): void {
    if (!this.hasWarned) this.logger.warn(`Working without Redis for now. ${String(error)}`);
    this.hasWarned = true;
  }

  /** A command's result, or null if Redis does not give one. */
  async attempt<T>(command: (client: Redis) => Promise<T>): Promise<T | null> {
    try {
      return await command(this.client);
    } catch (error) {
      this.warn(error);
      return null;
    }
  }

  async onModuleInit(): Promise<void> {
    const ready = once(this.client, 'ready', { signal: AbortSignal.timeout(3000) });
    this.client.connect().catch((error: unknown) => this.warn(error));
    await ready.catch((error: unknown) => this.warn(error));
  }

  onApplicationShutdown(): void {
    this.client.disconnect();
  }
}
