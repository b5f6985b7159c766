export { DistributedCache, CacheStore } from './cache';
export { CachingModule } from './caching.module';
