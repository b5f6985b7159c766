import { Injectable } from '@nestjs/common';
import { ModuleRef, ModulesContainer } from '@nestjs/core';
import { randomUUID } from 'node:crypto';
import { DistributedCache } from '../caching/cache';
import { ClaimTypes, claimValue, type Principal } from '../current-user/claims';
import { currentTenantId } from '../current-user/current-tenant';
import { ambientBearer } from '../internal/credentials';
import { serviceUrl } from '../internal/service-url';
import { ClaimsMap } from './claims-map';
import {
  type ClaimValues,
  type DynamicClaimsContributor,
  type DynamicClaimsOptions,
  dynamicClaimsOptions,
} from './dynamic-claims-options';
import { fetchClaims } from './remote-claims';

/** Replaces the claims that a user signed in with by their current values. */
@Injectable()
export class DynamicClaims {
  private readonly options: DynamicClaimsOptions;
  private readonly replaceable: string[];
  private readonly remoteUrl?: URL;

  /** @internal */
  constructor(
    modules: ModulesContainer,
    private readonly services: ModuleRef,
    private readonly cache: DistributedCache,
    private readonly map: ClaimsMap,
    private readonly types: ClaimTypes,
  ) {
    this.options = dynamicClaimsOptions.one(modules) ?? {};
    const { dynamicClaims = [], remoteRefreshUrl } = this.options;
    const { tenantId, sessionId, ...standard } = types;
    this.replaceable = [...Object.values(standard), ...dynamicClaims];
    if (remoteRefreshUrl) this.remoteUrl = serviceUrl('remoteRefreshUrl', remoteRefreshUrl);
  }

  /** Drops the cached claims of a user of the current tenant, or without an id, of all its users. */
  invalidate(userId?: string): Promise<void> {
    return this.cache.remove(generationKey(userId));
  }

  /** @internal */
  async refresh(principal: Principal): Promise<Principal | null> {
    const { contributors = [], cacheDuration } = this.options;
    if (!contributors.length && !this.remoteUrl) return principal;
    const load = (): Promise<ClaimValues | null> => this.load(principal);
    const values = await (cacheDuration
      ? this.cache.getOrAdd(await this.cacheKey(principal, cacheDuration), cacheDuration, load)
      : load());
    return values && replace(principal, values);
  }

  /** Invalidating changes the key, so a load that was under way cannot put old claims back. */
  private async cacheKey(principal: Principal, lifetime: number): Promise<string> {
    const userId = claimValue(principal, this.types.userId) ?? '';
    const generations = await Promise.all(
      [undefined, userId].map((id) => this.cache.getOrAdd(generationKey(id), lifetime, randomUUID)),
    );
    // Services that share a cache differ in what they contribute.
    const sources = this.options.contributors?.map(
      (each) => (typeof each === 'function' ? each : each.constructor).name,
    );
    const isRemote = Boolean(this.remoteUrl && ambientBearer.value);
    return `dynamic-claims:${JSON.stringify([generations, sources, isRemote, this.replaceable])}`;
  }

  private async load(principal: Principal): Promise<ClaimValues | null> {
    let values = await this.loadRemote();
    for (const each of this.options.contributors ?? []) {
      if (!values) return null;
      const contributor: DynamicClaimsContributor =
        typeof each === 'function' ? this.services.get(each, { strict: false }) : each;
      const added = await contributor.contribute(replace(principal, values));
      const allowed = Object.entries(added ?? {}).filter(([type]) =>
        this.replaceable.includes(type),
      );
      values = added && { ...values, ...Object.fromEntries(allowed) };
    }
    return values;
  }

  private async loadRemote(): Promise<ClaimValues | null> {
    const bearer = ambientBearer.value;
    if (!this.remoteUrl || !bearer) return {};
    const fetched = await fetchClaims(this.remoteUrl, bearer.header);
    if (!fetched) return null;
    const claims = this.map.apply(fetched);
    const valuesOf = (type: string): string[] =>
      claims.filter((claim) => claim.type === type).map(({ value }) => value);
    return Object.fromEntries(this.replaceable.map((type) => [type, valuesOf(type)]));
  }
}

function generationKey(userId?: string): string {
  return `dynamic-claims-generation:${JSON.stringify([currentTenantId(), userId])}`;
}

function replace(principal: Principal, values: ClaimValues): Principal {
  const kept = principal.claims.filter(({ type }) => !Object.hasOwn(values, type));
  const current = Object.entries(values).flatMap(([type, all]) =>
    all.map((value) => ({ type, value })),
  );
  return { claims: [...kept, ...current] };
}
