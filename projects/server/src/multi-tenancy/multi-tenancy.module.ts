import { type DynamicModule, Global, Module } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { ambientTenant } from '../current-user/current-tenant';
import { CurrentUser } from '../current-user/current-user';
import { CurrentUserModule } from '../current-user/current-user.module';
import { provideServices } from '../dependency-injection/providers';
import { PergolaError } from '../errors/errors';
import { RequestPipeline } from '../internal/request-pipeline';
import { readCookie, readText } from '../internal/request-reading';
import { isStorable, isUuid } from '../internal/text';
import { TenantLookupController } from './tenant-lookup.controller';
import {
  ConfiguredTenantStore,
  type MultiTenancyOptions,
  multiTenancyOptions,
  type Tenant,
  TenantStore,
} from './tenant-store';

const services = provideServices(ConfiguredTenantStore);

/** Resolves each request's tenant, and serves the tenant lookup routes. */
@Global()
@Module({
  imports: [CurrentUserModule],
  controllers: [TenantLookupController],
  providers: services,
  exports: services,
})
export class MultiTenancyModule {
  /** Imports the module with options. */
  static forRoot(options: MultiTenancyOptions): DynamicModule {
    return multiTenancyOptions.fill(MultiTenancyModule, options);
  }

  /** @internal */
  constructor(pipeline: RequestPipeline, store: TenantStore, user: CurrentUser) {
    pipeline.onRequest('tenant', async (request, reply) => {
      // A signed-in user cannot choose, not even one of the host.
      const key = user.isAuthenticated ? user.tenantId : requestedTenant(request);
      if (!key) return;
      const tenant = await findTenant(store, key);
      if (!tenant || tenant.isActive === false) {
        const error = new PergolaError('Pergola:TenantNotFound');
        reply.header('Abp-Tenant-Resolve-Error', error.message);
        throw error;
      }
      ambientTenant.set(tenant);
    });
  }
}

function requestedTenant(request: FastifyRequest): string | undefined {
  return (
    readText(request.query, '__tenant') ??
    readText(request.params, '__tenant') ??
    readText(request.headers, '__tenant') ??
    readCookie(request, '__tenant')
  );
}

async function findTenant(store: TenantStore, key: string): Promise<Tenant | null> {
  if (!isStorable(key)) return null;
  return isUuid(key) ? store.findById(key.toLowerCase()) : store.findByName(key);
}
