import { EntityProp, FormProp } from '@pergola/components/extensible';
import { textField } from '../fields';
import { IdentityRoleDto } from '../identity-dtos';

const FLAGS = [
  { type: 'boolean', name: 'isDefault', displayName: 'AbpIdentity::DisplayName:IsDefault' },
  { type: 'boolean', name: 'isPublic', displayName: 'AbpIdentity::DisplayName:IsPublic' },
] as const;

export const ROLE_COLUMNS: EntityProp<IdentityRoleDto>[] = [
  {
    type: 'string',
    name: 'name',
    displayName: 'AbpIdentity::RoleName',
    sortable: true,
    columnWidth: 200,
  },
  ...FLAGS,
];

export const ROLE_FIELDS: FormProp<IdentityRoleDto>[] = [
  { ...textField('name', 'RoleName', 256, true), readonly: ({ record }) => record.isStatic },
  { ...FLAGS[0], formText: 'Pergola::Identity:IsDefault:Hint' },
  FLAGS[1],
];
