import { Injectable } from '@nestjs/common';
import { type RateLimiterAbstract, RateLimiterRedis } from 'rate-limiter-flexible';
import { CacheStore } from '../caching/cache';
import { type RateLimit, RateLimits } from '../internal/rate-limits';
import { RedisConnection } from './redis-connection';

/** While Redis is away, every read is a miss. */
@Injectable()
export class RedisCacheStore extends CacheStore {
  constructor(private readonly redis: RedisConnection) {
    super();
  }

  override get(key: string): Promise<string | null> {
    return this.redis.attempt((client) => client.get(this.key(key)));
  }

  override async set(key: string, value: string, lifetime: number): Promise<void> {
    await this.redis.attempt((client) => client.set(this.key(key), value, 'PX', lifetime));
  }

  override async remove(key: string): Promise<void> {
    await this.redis.attempt((client) => client.del(this.key(key)));
  }

  private key(key: string): string {
    return `${this.redis.options.prefix}:cache:${key}`;
  }
}

/** While Redis is away, each instance counts alone. */
@Injectable()
export class RedisRateLimits extends RateLimits {
  constructor(private readonly redis: RedisConnection) {
    super();
  }

  protected override create(limit: RateLimit): RateLimiterAbstract {
    return new RateLimiterRedis({
      ...limit,
      keyPrefix: `${this.redis.options.prefix}:limit:${limit.keyPrefix}`,
      storeClient: this.redis.client,
      insuranceLimiter: super.create(limit),
    });
  }
}
