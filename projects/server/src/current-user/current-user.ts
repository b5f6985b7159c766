import { Injectable } from '@nestjs/common';
import { PergolaError } from '../errors/errors';
import { Ambient } from '../internal/ambient';
import { type Claim, ClaimTypes, claimValue, type Principal } from './claims';
import { ambientTenant } from './current-tenant';

/** The current principal, with its id for code that has no `ClaimTypes` at hand. */
export const ambientUser = new Ambient<{ principal: Principal | null; id: string | null }>();

/** Sets the user, and their tenant, for the rest of the request. Only for steps of the pipeline. */
export function setRequestUser(principal: Principal | null, types: ClaimTypes): void {
  ambientUser.set({ principal, id: claimValue(principal, types.userId) });
  const tenantId = claimValue(principal, types.tenantId);
  ambientTenant.set(tenantId ? { id: tenantId } : null);
}

/** The user of the current request or scope. A singleton that is safe to inject anywhere. */
@Injectable()
export class CurrentUser {
  /** @internal */
  constructor(private readonly claimTypes: ClaimTypes) {}

  /** The principal that every other member reads. */
  get principal(): Principal | null {
    return ambientUser.value?.principal ?? null;
  }

  /** Whether the principal has a user id. */
  get isAuthenticated(): boolean {
    return this.id !== null;
  }

  /** The user's id, or null when nobody is signed in. */
  get id(): string | null {
    return ambientUser.value?.id ?? null;
  }

  /** The name that the user signs in with. */
  get userName(): string | null {
    return this.findClaimValue(this.claimTypes.userName);
  }

  /** The given name. */
  get name(): string | null {
    return this.findClaimValue(this.claimTypes.name);
  }

  /** The family name. */
  get surname(): string | null {
    return this.findClaimValue(this.claimTypes.surname);
  }

  /** The tenant that the user belongs to; null for a user of the host. */
  get tenantId(): string | null {
    return this.findClaimValue(this.claimTypes.tenantId);
  }

  /** The id of the sign-in session. */
  get sessionId(): string | null {
    return this.findClaimValue(this.claimTypes.sessionId);
  }

  /** The email address. */
  get email(): string | null {
    return this.findClaimValue(this.claimTypes.email);
  }

  /** Whether the email address has been verified. */
  get emailVerified(): boolean {
    return this.isTrue(this.claimTypes.emailVerified);
  }

  /** The phone number. */
  get phoneNumber(): string | null {
    return this.findClaimValue(this.claimTypes.phoneNumber);
  }

  /** Whether the phone number has been verified. */
  get phoneNumberVerified(): boolean {
    return this.isTrue(this.claimTypes.phoneNumberVerified);
  }

  /** The names of the user's roles. */
  get roles(): string[] {
    return [...new Set(this.findClaims(this.claimTypes.role).map((claim) => claim.value))];
  }

  /** The user's id. Throws a 401 error when nobody is signed in. */
  getId(): string {
    if (this.id === null) throw new PergolaError('Pergola:Unauthenticated');
    return this.id;
  }

  /** Whether the user has the role. */
  isInRole(role: string): boolean {
    return this.roles.includes(role);
  }

  /** Every claim of the principal. */
  getAllClaims(): readonly Claim[] {
    return this.principal?.claims ?? [];
  }

  /** The claims of a type. */
  findClaims(type: string): Claim[] {
    return this.getAllClaims().filter((claim) => claim.type === type);
  }

  /** The first claim of a type. */
  findClaim(type: string): Claim | null {
    return this.findClaims(type)[0] ?? null;
  }

  /** The value of the first claim of a type. */
  findClaimValue(type: string): string | null;
  /** The value of the first claim of a type, passed through `convert`, such as `Number`. */
  findClaimValue<T>(type: string, convert: (value: string) => T): T | null;
  findClaimValue(type: string, convert: (value: string) => unknown = String): unknown {
    const value = claimValue(this.principal, type);
    return value === null ? null : convert(value);
  }

  /** Acts as another principal, or as nobody, for the callback only. The tenant stays. */
  change<R>(principal: Principal | null, callback: () => R): R {
    const id = claimValue(principal, this.claimTypes.userId);
    return ambientUser.run({ principal, id }, callback);
  }

  private isTrue(type: string): boolean {
    return this.findClaimValue(type)?.toLowerCase() === 'true';
  }
}
