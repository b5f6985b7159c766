export { Cache, CacheStore, CachingModule } from './cache';
