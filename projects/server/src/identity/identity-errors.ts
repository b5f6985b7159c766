import { BusinessError } from '../errors/errors';

/** The localization resource of the module's texts, and the start of its error codes. */
export const RESOURCE = 'Volo.Abp.Identity';

/** The keys of `texts/en.json` that are errors. The numbers are ABP's. */
export type IdentityErrorName =
  | 'DuplicateUserName'
  | 'DuplicateEmail'
  | 'DuplicateRoleName'
  | 'DuplicateUnitName'
  | 'DuplicateClaimType'
  | 'DuplicateLogin'
  | 'InvalidUserName'
  | 'UnknownRole'
  | 'UnknownClaimType'
  | 'ReservedClaimType'
  | 'InvalidClaimValue'
  | 'PasswordTooShort'
  | 'PasswordRequiresDigit'
  | 'PasswordRequiresLower'
  | 'PasswordRequiresUpper'
  | 'PasswordRequiresNonAlphanumeric'
  | 'PasswordRequiresUniqueChars'
  | 'PasswordMismatch'
  | 'InvalidToken'
  | 'ConcurrencyFailure'
  | 'LastAdministrator'
  | 'SelfDeactivation'
  | 'PermissionNotHeld'
  | 'RoleNotHeld'
  | 'AdministratorGrants'
  | 'UnitCycle'
  | 'UnitLimit'
  | 'RegistrationDisabled'
  | 'LocalLoginDisabled'
  | 'LocalLoginNeeded'
  | '010001'
  | '010003'
  | '010005'
  | '010006';

export function identityError(
  name: IdentityErrorName,
  data?: Record<string, unknown>,
): BusinessError {
  return new BusinessError(`${RESOURCE}:${name}`, { data });
}

/** Whether the error is one of these. */
export function isIdentityError(error: unknown, ...names: IdentityErrorName[]): boolean {
  return (
    error instanceof BusinessError && names.some((name) => error.code === `${RESOURCE}:${name}`)
  );
}

/** Refuses a write that is based on an older version. Without a stamp there is no check. */
export function checkStamp(entity: { concurrencyStamp: string }, stamp?: string | null): void {
  if (stamp && stamp !== entity.concurrencyStamp) throw identityError('ConcurrencyFailure');
}
