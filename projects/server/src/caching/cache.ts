import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';

const MAX_CHARACTERS = 32 * 1024 * 1024;

/** Keeps a cache's texts. The default keeps the most recently used ones in this process. */
@Injectable()
export class CacheStore {
  readonly #entries = new LRUCache<string, string>({
    maxSize: MAX_CHARACTERS,
    sizeCalculation: (value, key) => value.length + key.length + 100,
  });

  /** The text under a key, or null. */
  async get(key: string): Promise<string | null> {
    return this.#entries.get(key) ?? null;
  }

  /** Keeps a text for `lifetime` milliseconds at most. */
  async set(key: string, value: string, lifetime: number): Promise<void> {
    this.#entries.set(key, value, { ttl: lifetime });
  }

  /** Forgets a key. */
  async remove(key: string): Promise<void> {
    this.#entries.delete(key);
  }
}

/** Caches JSON values. Keys are the same for all tenants, so put the tenant's id in them. */
@Injectable()
export class DistributedCache {
  /** @internal */
  constructor(private readonly store: CacheStore) {}

  /** The cached value, or else what `load` gives, which is kept for `lifetime` milliseconds. */
  async getOrAdd<T>(key: string, lifetime: number, load: () => T | Promise<T>): Promise<T> {
    if (!(lifetime >= 1 && lifetime <= Number.MAX_SAFE_INTEGER)) {
      throw new Error('A cache lifetime must be finite, and at least 1 ms.');
    }
    const cached = await this.store.get(key);
    if (cached !== null) return JSON.parse(cached) as T;
    const value = await load();
    // Null and undefined mean that nothing was found, which may change at any moment.
    if (value != null) await this.store.set(key, JSON.stringify(value), Math.ceil(lifetime));
    return value;
  }

  /** Forgets a key. */
  remove(key: string): Promise<void> {
    return this.store.remove(key);
  }
}
