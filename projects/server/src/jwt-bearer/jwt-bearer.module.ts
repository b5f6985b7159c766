import { type DynamicModule, Module } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import type { JWTPayload } from 'jose';
import { type Claim, ClaimTypes } from '../current-user/claims';
import { ambientUser, setRequestUser } from '../current-user/current-user';
import { ClaimsMap } from '../dynamic-claims/claims-map';
import { DynamicClaimsModule } from '../dynamic-claims/dynamic-claims.module';
import { ambientBearer } from '../internal/credentials';
import { RequestPipeline } from '../internal/request-pipeline';
import { Slot } from '../internal/slot';
import { isStorable } from '../internal/text';
import { type JwtBearerOptions, TokenVerifier } from './token-verifier';

const bearerOptions = new Slot<JwtBearerOptions>('JwtBearerModule.forRoot()');

/** Signs in requests that carry an access token of one OpenID Connect issuer. */
@Module({ imports: [DynamicClaimsModule] })
export class JwtBearerModule {
  /** Imports the module. */
  static forRoot(options: JwtBearerOptions): DynamicModule {
    return bearerOptions.fill(JwtBearerModule, options);
  }

  /** @internal */
  constructor(
    modules: ModulesContainer,
    pipeline: RequestPipeline,
    map: ClaimsMap,
    types: ClaimTypes,
  ) {
    const options = bearerOptions.one(modules);
    if (!options) throw new Error('Import JwtBearerModule.forRoot({ issuer, audience }).');
    const verifier = new TokenVerifier(options);
    pipeline.onRequest('bearer', async ({ headers: { authorization: header = '' } }) => {
      const token = /^Bearer +(\S+)$/i.exec(header)?.[1];
      const payload = token && !ambientUser.value?.id && (await verifier.verify(token));
      if (!payload) return;
      ambientBearer.set({ issuer: options.issuer, issuedAt: (payload.iat ?? 0) * 1000, header });
      setRequestUser({ claims: map.apply(toClaims(payload)) }, types);
    });
  }
}

function toClaims(payload: JWTPayload): Claim[] {
  return Object.entries(payload)
    .flatMap(([type, values]) => [values].flat().map((value) => ({ type, value })))
    .filter(({ value }) => value != null)
    .map(({ type, value }) => ({
      type,
      value: typeof value === 'string' ? value : JSON.stringify(value),
    }))
    .filter(({ value }) => isStorable(value));
}
