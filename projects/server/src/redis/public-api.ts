export type { RedisOptions } from './redis-connection';
export { RedisModule } from './redis.module';
