import type { PermissionDefinition, PermissionGroup } from '../authorization/permissions';
import { RESOURCE } from './identity-errors';

function define(
  name: string,
  children: (string | PermissionDefinition)[] = [],
): PermissionDefinition {
  return {
    name: `AbpIdentity.${name}`,
    displayName: `${RESOURCE}::Permission:${name.split('.').at(-1)}`,
    children: children.map((child) =>
      typeof child === 'string' ? define(`${name}.${child}`) : child,
    ),
  };
}

export const identityPermissions: PermissionGroup = {
  name: 'AbpIdentity',
  displayName: `${RESOURCE}::Permission:IdentityManagement`,
  permissions: [
    define('Users', [
      'Create',
      define('Users.Update', ['ManageRoles']),
      'Delete',
      'ManagePermissions',
    ]),
    define('Roles', ['Create', 'Update', 'Delete', 'ManagePermissions']),
    define('OrganizationUnits', ['ManageOU', 'ManageMembers', 'ManageRoles']),
    define('ClaimTypes', ['Create', 'Update', 'Delete']),
    define('SecurityLogs'),
    define('SettingManagement'),
    define('UserLookup'),
  ],
};
