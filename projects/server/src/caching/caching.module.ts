import { Global, Module } from '@nestjs/common';
import { provideServices } from '../dependency-injection/providers';
import { DistributedCache, CacheStore } from './cache';

const services = provideServices(DistributedCache, CacheStore);

/** Provides the `DistributedCache`. */
@Global()
@Module({ providers: services, exports: services })
export class CachingModule {}
