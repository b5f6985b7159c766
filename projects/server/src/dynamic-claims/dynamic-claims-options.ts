import type { Type } from '@nestjs/common';
import type { Principal } from '../current-user/claims';
import { Slot } from '../internal/slot';

/** The current values of claims, by type. An empty list removes the claim. */
export type ClaimValues = Readonly<Record<string, readonly string[]>>;

/** Supplies a signed-in user's current claims. */
export interface DynamicClaimsContributor {
  /** The claims to replace, or null to treat the request as anonymous. */
  contribute(principal: Principal): ClaimValues | null | Promise<ClaimValues | null>;
}

/** Options of `DynamicClaimsModule`. */
export interface DynamicClaimsOptions {
  /** The types that can be replaced, besides the user's id, names, address, phone and roles. */
  dynamicClaims?: readonly string[];
  /** For a claim type of this app, its other names in tokens and at the account server. */
  claimsMap?: Readonly<Record<string, readonly string[]>>;
  /** Objects, or classes that a module of the app provides. They run in this order. */
  contributors?: readonly (DynamicClaimsContributor | Type<DynamicClaimsContributor>)[];
  /** In a separate service: the account server's `/api/account/dynamic-claims/refresh`, in full. */
  remoteRefreshUrl?: string;
  /** Milliseconds for which a user's result is reused. Default: 0, so each request asks anew. */
  cacheDuration?: number;
}

export const dynamicClaimsOptions = new Slot<DynamicClaimsOptions>('DynamicClaimsModule.forRoot()');
