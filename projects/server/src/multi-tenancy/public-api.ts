export { MultiTenancyModule } from './multi-tenancy.module';
export { type MultiTenancyOptions, type Tenant, TenantStore } from './tenant-store';
