import { Injectable } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { type Claim, ClaimTypes } from '../current-user/claims';
import { dynamicClaimsOptions } from './dynamic-claims-options';

/** Gives the claims of another server the names that this app uses. */
@Injectable()
export class ClaimsMap {
  private readonly ownNames: Map<string, string>;

  constructor(
    modules: ModulesContainer,
    private readonly types: ClaimTypes,
  ) {
    const map = {
      [types.userName]: ['unique_name'],
      [types.role]: ['roles'],
      ...dynamicClaimsOptions.one(modules)?.claimsMap,
    };
    this.ownNames = new Map(
      Object.entries(map).flatMap(([own, others]) => others.map((other) => [other, own])),
    );
  }

  /** Renamed claims come last, so that a claim under the app's own name is found first. */
  apply(claims: readonly Claim[]): Claim[] {
    const renamed = claims.flatMap(({ type, value }) => {
      const own = this.ownNames.get(type);
      return own ? [{ type: own, value }] : [];
    });
    return [...claims.filter(({ type }) => !this.ownNames.has(type)), ...renamed];
  }

  /** Whether a claim of this type says who a user is or what roles they have. */
  isStandard(type: string): boolean {
    return Object.values(this.types).includes(this.ownNames.get(type) ?? type);
  }
}
