import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import type { PageOptions } from '../../data/repositories/page-query';
import { extraProperties, time } from '../../internal/answer-fields';
import { pagedResultSchema } from '../../paging/paging';
import { extensibleInput, requiredText, stampInput } from '../dto';
import type { IdentityRole } from './role';

const input = z.object({
  name: requiredText(256),
  isDefault: z.boolean().optional(),
  isPublic: z.boolean().optional(),
  ...extensibleInput,
});

const role = z.object({
  id: z.uuid(),
  name: z.string(),
  isDefault: z.boolean(),
  isStatic: z.boolean(),
  isPublic: z.boolean(),
  concurrencyStamp: z.string(),
  creationTime: time,
  extraProperties,
});

export class IdentityRoleDto extends createZodDto(role) {}
export class IdentityRoleListDto extends createZodDto(z.object({ items: z.array(role) })) {}
export class IdentityRolePageDto extends createZodDto(pagedResultSchema(role)) {}
export class CreateIdentityRoleDto extends createZodDto(input) {}
export class UpdateIdentityRoleDto extends createZodDto(input.extend(stampInput)) {}

/** How every list of roles is searched and sorted. */
export const rolePaging: PageOptions<IdentityRole> = {
  searchable: ['name'],
  sortable: ['name', 'isDefault', 'isPublic', 'isStatic', 'creationTime'],
  defaultSorting: 'name',
};
