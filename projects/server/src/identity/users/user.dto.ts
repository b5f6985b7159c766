import { createZodDto } from 'nestjs-zod';
import { domainToASCII } from 'node:url';
import { z } from 'zod';
import type { PageOptions } from '../../data/repositories/page-query';
import { extraProperties, time } from '../../internal/answer-fields';
import { pagedResultSchema } from '../../paging/paging';
import { extensibleInput, optionalText, requiredText, stampInput } from '../dto';
import type { IdentityUser } from './user';

export const password = z.string().min(1).max(128);

const word = String.raw`\p{L}\p{M}\p{N}`;
const label = String.raw`[\p{L}\p{N}](?:[${word}-]{0,61}[${word}])?`;
/** What a browser takes for an address, with the letters of every script and nothing invisible. */
const address = new RegExp(
  String.raw`^(?!.*\p{DI})[${word}.!#$%&'*+/=?^_\x60{|}~-]+@${label}(?:\.${label})*$`,
  'u',
);

/** Mail can go only to a domain that has a spelling in ASCII. */
function hasAsciiDomain(text: string): boolean {
  return /@\p{ASCII}*$/u.test(text) || domainToASCII(text.slice(text.indexOf('@') + 1)) !== '';
}

export const email = z
  .string()
  .trim()
  .max(256, { abort: true })
  .check(z.email({ pattern: address, abort: true }))
  .refine(hasAsciiDomain, 'Expected an address with a valid domain');

/** The fields that an administrator and the users themselves can change. */
export const profileInput = z.object({
  userName: requiredText(256),
  email,
  name: optionalText(64),
  surname: optionalText(64),
  phoneNumber: optionalText(16),
  ...extensibleInput,
});

export const profileFields = {
  userName: z.string(),
  email: z.string(),
  name: z.string().nullable(),
  surname: z.string().nullable(),
  phoneNumber: z.string().nullable(),
  extraProperties,
};

const roleNames = z.array(z.string().max(256)).max(1000);

const input = profileInput.extend({
  isActive: z.boolean().optional(),
  lockoutEnabled: z.boolean().optional(),
  roleNames: roleNames.nullish(),
});

const summary = z.object({
  id: z.uuid(),
  tenantId: z.uuid().nullable(),
  ...profileFields,
  isActive: z.boolean(),
  emailConfirmed: z.boolean(),
  phoneNumberConfirmed: z.boolean(),
});

const user = summary.extend({
  lockoutEnabled: z.boolean(),
  lockoutEnd: time.nullable(),
  accessFailedCount: z.int(),
  lastPasswordChangeTime: time.nullable(),
  concurrencyStamp: z.string(),
  entityVersion: z.int(),
  creationTime: time,
  creatorId: z.string().nullable(),
  lastModificationTime: time.nullable(),
  lastModifierId: z.string().nullable(),
  isDeleted: z.boolean(),
  deletionTime: time.nullable(),
  deleterId: z.string().nullable(),
});

const logins = z.array(
  z.object({ loginProvider: requiredText(256), providerKey: requiredText(256) }),
);

export class IdentityUserDto extends createZodDto(user) {}
export class IdentityUserPageDto extends createZodDto(pagedResultSchema(user)) {}
export class UserSummaryDto extends createZodDto(summary) {}
export class UserSummaryListDto extends createZodDto(z.object({ items: z.array(summary) })) {}
export class CreateIdentityUserDto extends createZodDto(input.extend({ password })) {}
export class UpdateIdentityUserDto extends createZodDto(
  input.extend({ password: z.string().max(128).nullish(), ...stampInput }),
) {}
export class UserRolesDto extends createZodDto(z.object({ roleNames })) {}
export class UserLoginsDto extends createZodDto(z.object({ logins: logins.max(20) })) {}
export class UserLoginListDto extends createZodDto(z.object({ items: logins })) {}

/** How every list of users is searched and sorted. */
export const userPaging: PageOptions<IdentityUser> = {
  searchable: ['userName', 'email', 'name', 'surname', 'phoneNumber'],
  filterable: [
    'userName',
    'email',
    'name',
    'surname',
    'phoneNumber',
    'isActive',
    'emailConfirmed',
    'creationTime',
  ],
  sortable: [
    'userName',
    'email',
    'name',
    'surname',
    'phoneNumber',
    'isActive',
    'emailConfirmed',
    'lockoutEnabled',
    'lockoutEnd',
    'accessFailedCount',
    'creationTime',
    'lastModificationTime',
  ],
  sortKeys: { userName: 'userNameKey' },
  defaultSorting: 'userName',
};
