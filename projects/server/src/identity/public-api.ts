export type { UserOrRole } from './access/holder';
export { type IdentityClaimTypeInput, IdentityClaimManager } from './claims/claim-manager';
export { ClaimValueType, IdentityClaimType } from './claims/claim-type';
export { PermissionManager } from './grants/permission-manager';
export { type IdentityChange, IdentityEvents } from './identity-events';
export type { IdentityOptions } from './identity-options';
export { IdentitySeeder } from './identity-seeder';
export { IdentityModule } from './identity.module';
export { IdentityRole } from './roles/role';
export { IdentityRoleManager, type IdentityRoleInput } from './roles/role-manager';
export { IdentitySecurityLogManager, type SecurityLogInput } from './security-log/security-log';
export { SettingManager } from './settings/setting-manager';
export { OrganizationUnit } from './units/organization-unit';
export { type OrganizationUnitInput, OrganizationUnitManager } from './units/unit-manager';
export { IdentityUser } from './users/user';
export {
  type ExternalLogin,
  IdentityUserManager,
  type IdentityUserInput,
} from './users/user-manager';
