import { Controller, Get, Param } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { AllowAnonymous } from '../authorization/authorize';
import { isUuid } from '../internal/text';
import { type Tenant, TenantStore } from './tenant-store';

class FindTenantResultDto extends createZodDto(
  z.object({
    success: z.boolean(),
    tenantId: z.string().nullable(),
    name: z.string().nullable(),
    normalizedName: z.string().nullable(),
    isActive: z.boolean(),
  }),
) {}

@AllowAnonymous()
@Controller('api/abp/multi-tenancy/tenants')
export class TenantLookupController {
  constructor(private readonly store: TenantStore) {}

  @Get('by-name/:name')
  @ApiOkResponse({ type: FindTenantResultDto })
  async byName(@Param('name') name: string): Promise<FindTenantResultDto> {
    return describe(await this.store.findByName(name));
  }

  @Get('by-id/:id')
  @ApiOkResponse({ type: FindTenantResultDto })
  async byId(@Param('id') id: string): Promise<FindTenantResultDto> {
    return describe(isUuid(id) ? await this.store.findById(id.toLowerCase()) : null);
  }
}

function describe(tenant: Tenant | null): FindTenantResultDto {
  return {
    success: tenant !== null,
    tenantId: tenant?.id ?? null,
    name: tenant?.name ?? null,
    normalizedName: tenant?.name.toUpperCase() ?? null,
    isActive: tenant !== null && tenant.isActive !== false,
  };
}
