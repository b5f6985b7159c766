export { CacheStore, DistributedCache } from './cache';
export { CachingModule } from './caching.module';
