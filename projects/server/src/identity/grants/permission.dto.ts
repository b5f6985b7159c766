import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';

const provider = z.object({ providerName: z.enum(['R', 'U']), providerKey: z.string().max(256) });

const permission = z.object({
  name: z.string(),
  displayName: z.string(),
  parentName: z.string().nullable(),
  isGranted: z.boolean(),
  isEditable: z.boolean(),
  allowedProviders: z.array(z.string()),
  grantedProviders: z.array(provider),
});

const group = z.object({
  name: z.string(),
  displayName: z.string(),
  displayNameKey: z.string().nullable(),
  displayNameResource: z.string().nullable(),
  permissions: z.array(permission),
});

export class ProviderQuery extends createZodDto(provider) {}
export class GroupQuery extends createZodDto(
  provider.extend({ groupName: z.string().max(256).optional() }),
) {}
export class PermissionListDto extends createZodDto(
  z.object({ entityDisplayName: z.string(), groups: z.array(group) }),
) {}
export class UpdatePermissionsDto extends createZodDto(
  z.object({
    permissions: z.array(z.object({ name: z.string().max(256), isGranted: z.boolean() })).max(5000),
  }),
) {}
