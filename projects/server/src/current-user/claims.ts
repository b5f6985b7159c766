import { Slot } from '../internal/slot';

/** One statement about a user. A type may occur several times, as roles do. */
export interface Claim {
  readonly type: string;
  readonly value: string;
}

/** Whoever is acting, described by claims. */
export interface Principal {
  readonly claims: readonly Claim[];
}

/** The names of the standard claims. Inject it to build a principal. */
export class ClaimTypes {
  readonly userId: string = 'sub';
  readonly userName: string = 'preferred_username';
  readonly name: string = 'given_name';
  readonly surname: string = 'family_name';
  readonly email: string = 'email';
  readonly emailVerified: string = 'email_verified';
  readonly phoneNumber: string = 'phone_number';
  readonly phoneNumberVerified: string = 'phone_number_verified';
  readonly role: string = 'role';
  readonly tenantId: string = 'tenantid';
  readonly sessionId: string = 'session_id';
}

/** Options of `CurrentUserModule`. */
export interface CurrentUserOptions {
  /** Claim names that differ from the defaults. */
  claimTypes?: Partial<ClaimTypes>;
}

export const currentUserOptions = new Slot<CurrentUserOptions>('CurrentUserModule.forRoot()');

export function claimValue(principal: Principal | null | undefined, type: string): string | null {
  return principal?.claims.find((claim) => claim.type === type)?.value || null;
}
