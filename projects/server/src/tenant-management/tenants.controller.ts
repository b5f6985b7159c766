import { Body, Controller, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { ApiNoContentResponse, ApiOkResponse } from '@nestjs/swagger';
import { Authorize } from '../authorization/authorize';
import { InjectRepository } from '../data/database.module';
import { Repository } from '../data/repositories/repository';
import { IdentityLists, PageQuery } from '../identity/identity-lists';
import { StoredTenant } from './stored-tenant';
import { TenantManager } from './tenant-manager';
import { CreateTenantDto, TenantDto, TenantPageDto, UpdateTenantDto } from './tenant.dto';

export const TENANTS = 'AbpTenantManagement.Tenants';

@Authorize(TENANTS)
@Controller('api/multi-tenancy/tenants')
export class TenantsController {
  constructor(
    @InjectRepository(StoredTenant) private readonly tenants: Repository<StoredTenant>,
    private readonly manager: TenantManager,
    private readonly lists: IdentityLists,
  ) {}

  @Get()
  @ApiOkResponse({ type: TenantPageDto })
  getList(@Query() query: PageQuery): Promise<TenantPageDto> {
    return this.lists.page(TenantDto, this.tenants, query, {
      where: this.manager.existing,
      searchable: ['name'],
      sortable: ['name', 'creationTime'],
      defaultSorting: 'name',
    });
  }

  @Get(':id')
  @ApiOkResponse({ type: TenantDto })
  async get(@Param('id') id: string): Promise<TenantDto> {
    return this.lists.one(TenantDto, await this.manager.get(id));
  }

  @Post()
  @Authorize(`${TENANTS}.Create`)
  @ApiOkResponse({ type: TenantDto })
  async create(@Body() input: CreateTenantDto): Promise<TenantDto> {
    return this.lists.one(TenantDto, await this.manager.create(input));
  }

  @Put(':id')
  @Authorize(`${TENANTS}.Update`)
  @ApiOkResponse({ type: TenantDto })
  async update(@Param('id') id: string, @Body() input: UpdateTenantDto): Promise<TenantDto> {
    return this.lists.one(TenantDto, await this.manager.update(id, input));
  }

  @Delete(':id')
  @Authorize(`${TENANTS}.Delete`)
  @ApiNoContentResponse()
  delete(@Param('id') id: string): Promise<void> {
    return this.manager.delete(id);
  }
}
