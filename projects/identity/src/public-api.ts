export * from './create-routes';
export * from './identity-components';
export type * from './identity-dtos';
export * from './organization-units/organization-units.component';
export * from './permissions/permission-management.component';
export * from './roles/roles.component';
export * from './security-logs/security-logs.component';
export * from './users/users.component';
