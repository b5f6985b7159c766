import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { extensibleInput, requiredText, stampInput } from '../identity/dto';
import { email, password } from '../identity/users/user.dto';
import { extraProperties } from '../internal/answer-fields';
import { foldCase, isUuid } from '../internal/text';
import { pagedResultSchema } from '../paging/paging';

export const tenantName = requiredText(64)
  // A request names its tenant by id or by name, and could not reach such a one by name.
  .refine((name) => !isUuid(name), 'A name cannot have the form of an id')
  .refine((name) => !name || foldCase(name).trim(), 'A name needs a visible character');

const input = z.object({ name: tenantName, ...extensibleInput });

const tenant = z.object({
  id: z.uuid(),
  name: z.string(),
  concurrencyStamp: z.string(),
  extraProperties,
});

export class TenantDto extends createZodDto(tenant) {}
export class TenantPageDto extends createZodDto(pagedResultSchema(tenant)) {}
export class UpdateTenantDto extends createZodDto(input.extend(stampInput)) {}
export class CreateTenantDto extends createZodDto(
  input.extend({ adminEmailAddress: email, adminPassword: password }),
) {}
