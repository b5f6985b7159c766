/** The keys under which this module's components are replaced and extended. */
export enum eIdentityComponents {
  Users = 'Identity.UsersComponent',
  Roles = 'Identity.RolesComponent',
  OrganizationUnits = 'Identity.OrganizationUnitsComponent',
  /** Input: `unit`. */
  OrganizationMembers = 'Identity.OrganizationMembersComponent',
  /** Input: `unit`. */
  OrganizationRoles = 'Identity.OrganizationRolesComponent',
  SecurityLogs = 'Identity.SecurityLogsComponent',
  /** Inputs: `providerName`, `providerKey`, `entityDisplayName`, `visible`. Output: `visibleChange`. */
  PermissionManagement = 'PermissionManagement.PermissionManagementComponent',
}
