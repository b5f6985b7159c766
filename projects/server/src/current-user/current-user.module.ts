import { type DynamicModule, Global, Injectable, Module } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { provideServices } from '../dependency-injection/providers';
import { RequestPipeline, RequestPipelineModule } from '../internal/request-pipeline';
import { ClaimTypes, type CurrentUserOptions, currentUserOptions, type Principal } from './claims';
import { CurrentTenant } from './current-tenant';
import { CurrentUser, setRequestUser } from './current-user';

/** Decides who sent a request. Until an app replaces it, everyone is anonymous. */
@Injectable()
export class Authenticator {
  /** The sender's principal, or null. It runs before the body is read. */
  async authenticate(_request: FastifyRequest, _reply: FastifyReply): Promise<Principal | null> {
    return null;
  }
}

const providers = [
  ...provideServices(Authenticator, CurrentUser, CurrentTenant),
  {
    provide: ClaimTypes,
    inject: [ModulesContainer],
    useFactory: (modules: ModulesContainer) =>
      Object.assign(new ClaimTypes(), currentUserOptions.one(modules)?.claimTypes),
  },
];

/** Provides `CurrentUser` and `CurrentTenant`, and sets both for each request. */
@Global()
@Module({ imports: [RequestPipelineModule], providers, exports: providers })
export class CurrentUserModule {
  /** Imports the module with options. */
  static forRoot(options: CurrentUserOptions): DynamicModule {
    return currentUserOptions.fill(CurrentUserModule, options);
  }

  /** @internal */
  constructor(pipeline: RequestPipeline, authenticator: Authenticator, types: ClaimTypes) {
    pipeline.onRequest('user', async (request, reply) => {
      setRequestUser(await authenticator.authenticate(request, reply), types);
    });
  }
}
