import { Body, Controller, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { ApiNoContentResponse, ApiOkResponse } from '@nestjs/swagger';
import { Authorize } from '../../authorization/authorize';
import { IdentityLists, PageQuery } from '../identity-lists';
import { IdentityRoleManager } from './role-manager';
import {
  CreateIdentityRoleDto,
  IdentityRoleDto,
  IdentityRoleListDto,
  IdentityRolePageDto,
  UpdateIdentityRoleDto,
} from './role.dto';

@Authorize('AbpIdentity.Roles')
@Controller('api/identity/roles')
export class RolesController {
  constructor(
    private readonly manager: IdentityRoleManager,
    private readonly lists: IdentityLists,
  ) {}

  @Get()
  @ApiOkResponse({ type: IdentityRolePageDto })
  getList(@Query() query: PageQuery): Promise<IdentityRolePageDto> {
    return this.lists.roles(query);
  }

  @Get('all')
  @ApiOkResponse({ type: IdentityRoleListDto })
  getAll(): Promise<IdentityRoleListDto> {
    return this.lists.allRoles();
  }

  @Get(':id')
  @ApiOkResponse({ type: IdentityRoleDto })
  async get(@Param('id') id: string): Promise<IdentityRoleDto> {
    return this.lists.one(IdentityRoleDto, await this.manager.get(id));
  }

  @Post()
  @Authorize('AbpIdentity.Roles.Create')
  @ApiOkResponse({ type: IdentityRoleDto })
  async create(@Body() input: CreateIdentityRoleDto): Promise<IdentityRoleDto> {
    return this.lists.one(IdentityRoleDto, await this.manager.create(input));
  }

  @Put(':id')
  @Authorize('AbpIdentity.Roles.Update')
  @ApiOkResponse({ type: IdentityRoleDto })
  async update(
    @Param('id') id: string,
    @Body() input: UpdateIdentityRoleDto,
  ): Promise<IdentityRoleDto> {
    return this.lists.one(IdentityRoleDto, await this.manager.update(id, input));
  }

  @Delete(':id')
  @Authorize('AbpIdentity.Roles.Delete')
  @ApiNoContentResponse()
  delete(@Param('id') id: string): Promise<void> {
    return this.manager.delete(id);
  }
}
