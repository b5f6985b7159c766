import { Controller, Get, Param } from '@nestjs/common';
import { AllowAnonymous } from '../authorization/authorize';
import { isUuid } from '../internal/text';
import { type Tenant, TenantStore } from './tenant-store';

interface TenantLookup {
  success: boolean;
  tenantId: string | null;
  name: string | null;
  normalizedName: string | null;
  isActive: boolean;
}

@AllowAnonymous()
@Controller('api/abp/multi-tenancy/tenants')
export class TenantLookupController {
  constructor(private readonly store: TenantStore) {}

  @Get('by-name/:name')
  async byName(@Param('name') name: string): Promise<TenantLookup> {
    return describe(await this.store.findByName(name));
  }

  @Get('by-id/:id')
  async byId(@Param('id') id: string): Promise<TenantLookup> {
    return describe(isUuid(id) ? await this.store.findById(id.toLowerCase()) : null);
  }
}

function describe(tenant: Tenant | null): TenantLookup {
  return {
    success: tenant !== null,
    tenantId: tenant?.id ?? null,
    name: tenant?.name ?? null,
    normalizedName: tenant?.name.toUpperCase() ?? null,
    isActive: tenant !== null && tenant.isActive !== false,
  };
}
