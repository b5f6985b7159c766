import { z } from 'zod';
import type { SettingDefinition } from '../../settings/settings';

export const PASSWORD = 'Abp.Identity.Password';
export const LOCKOUT = 'Abp.Identity.Lockout';
export const REQUIRE_CONFIRMED_EMAIL = 'Abp.Identity.SignIn.RequireConfirmedEmail';
export const USER_NAME_UPDATE = 'Abp.Identity.User.IsUserNameUpdateEnabled';
export const EMAIL_UPDATE = 'Abp.Identity.User.IsEmailUpdateEnabled';
export const SELF_REGISTRATION = 'Abp.Account.IsSelfRegistrationEnabled';
export const LOCAL_LOGIN = 'Abp.Account.EnableLocalLogin';

const flag = z
  .string()
  .toLowerCase()
  .pipe(z.enum(['true', 'false']));

function count(min: number, max: number): z.ZodType<string, string> {
  return z
    .string()
    .regex(/^\d+$/)
    .transform(Number)
    .pipe(z.int().min(min).max(max))
    .transform(String);
}

/** Each setting's default, and the values that it can take. */
export const identitySettings = new Map<string, [string, z.ZodType<string, string>]>([
  [`${PASSWORD}.RequiredLength`, ['6', count(1, 128)]],
  [`${PASSWORD}.RequiredUniqueChars`, ['1', count(1, 64)]],
  [`${PASSWORD}.RequireDigit`, ['true', flag]],
  [`${PASSWORD}.RequireLowercase`, ['true', flag]],
  [`${PASSWORD}.RequireUppercase`, ['true', flag]],
  [`${PASSWORD}.RequireNonAlphanumeric`, ['true', flag]],
  [`${LOCKOUT}.AllowedForNewUsers`, ['true', flag]],
  [`${LOCKOUT}.LockoutDuration`, ['300', count(1, 31_536_000)]],
  [`${LOCKOUT}.MaxFailedAccessAttempts`, ['5', count(1, 1000)]],
  [REQUIRE_CONFIRMED_EMAIL, ['false', flag]],
  [USER_NAME_UPDATE, ['true', flag]],
  [EMAIL_UPDATE, ['true', flag]],
  [SELF_REGISTRATION, ['true', flag]],
  [LOCAL_LOGIN, ['true', flag]],
  ['Pergola.Account.IdleTimeoutMinutes', ['0', count(0, 10_080)]],
]);

export const identitySettingDefinitions: SettingDefinition[] = [...identitySettings].map(
  ([name, [defaultValue, schema]]) => ({ name, defaultValue, schema, isVisibleToClients: true }),
);
