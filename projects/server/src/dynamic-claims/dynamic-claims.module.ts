import { type DynamicModule, Global, Module } from '@nestjs/common';
import { CachingModule } from '../caching/caching.module';
import { ClaimTypes } from '../current-user/claims';
import { ambientUser, setRequestUser } from '../current-user/current-user';
import { CurrentUserModule } from '../current-user/current-user.module';
import { provideServices } from '../dependency-injection/providers';
import { RequestPipeline } from '../internal/request-pipeline';
import { ClaimsMap } from './claims-map';
import { DynamicClaims } from './dynamic-claims';
import { type DynamicClaimsOptions, dynamicClaimsOptions } from './dynamic-claims-options';

const services = [...provideServices(DynamicClaims), ClaimsMap];

/** Brings the user's claims up to date on each request, before it is authorized. */
@Global()
@Module({ imports: [CurrentUserModule, CachingModule], providers: services, exports: services })
export class DynamicClaimsModule {
  /** Imports the module with options. */
  static forRoot(options: DynamicClaimsOptions): DynamicModule {
    return dynamicClaimsOptions.fill(DynamicClaimsModule, options);
  }

  /** @internal */
  constructor(pipeline: RequestPipeline, claims: DynamicClaims, types: ClaimTypes) {
    pipeline.onRequest('claims', async () => {
      const { id, principal } = ambientUser.value ?? {};
      if (!id || !principal) return;
      const current = await claims.refresh(principal);
      if (current !== principal) setRequestUser(current, types);
    });
  }
}
