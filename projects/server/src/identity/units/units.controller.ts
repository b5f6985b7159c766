import { Body, Controller, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { ApiNoContentResponse, ApiOkResponse } from '@nestjs/swagger';
import { Authorize } from '../../authorization/authorize';
import { IdentityData } from '../identity-data';
import { IdentityLists, PageQuery } from '../identity-lists';
import { IdentityRolePageDto } from '../roles/role.dto';
import { IdentityUserPageDto } from '../users/user.dto';
import { OrganizationUnitManager } from './unit-manager';
import {
  CreateOrganizationUnitDto,
  MoveOrganizationUnitDto,
  OrganizationUnitDto,
  OrganizationUnitListDto,
  UnitMembersDto,
  UnitRolesDto,
  UpdateOrganizationUnitDto,
} from './unit.dto';

const UNITS = 'AbpIdentity.OrganizationUnits';
const MEMBERS = '(select user_id from #unit_members where unit_id = ?)';
const ROLES = '(select role_id from #unit_roles where unit_id = ?)';

@Authorize(UNITS)
@Controller('api/identity/organization-units')
export class OrganizationUnitsController {
  constructor(
    private readonly manager: OrganizationUnitManager,
    private readonly lists: IdentityLists,
    private readonly data: IdentityData,
  ) {}

  @Get('all')
  @ApiOkResponse({ type: OrganizationUnitListDto })
  async getAll(): Promise<OrganizationUnitListDto> {
    return this.lists.list(OrganizationUnitDto, await this.manager.getTree());
  }

  @Get(':id')
  @ApiOkResponse({ type: OrganizationUnitDto })
  async get(@Param('id') id: string): Promise<OrganizationUnitDto> {
    return this.lists.one(OrganizationUnitDto, await this.manager.get(id));
  }

  @Post()
  @Authorize(`${UNITS}.ManageOU`)
  @ApiOkResponse({ type: OrganizationUnitDto })
  async create(@Body() input: CreateOrganizationUnitDto): Promise<OrganizationUnitDto> {
    return this.lists.one(OrganizationUnitDto, await this.manager.create(input));
  }

  @Put(':id')
  @Authorize(`${UNITS}.ManageOU`)
  @ApiOkResponse({ type: OrganizationUnitDto })
  async update(
    @Param('id') id: string,
    @Body() input: UpdateOrganizationUnitDto,
  ): Promise<OrganizationUnitDto> {
    return this.lists.one(OrganizationUnitDto, await this.manager.update(id, input));
  }

  @Put(':id/move')
  @Authorize(`${UNITS}.ManageOU`)
  @ApiNoContentResponse()
  move(@Param('id') id: string, @Body() input: MoveOrganizationUnitDto): Promise<void> {
    return this.manager.move(id, input.newParentId ?? null);
  }

  @Delete(':id')
  @Authorize(`${UNITS}.ManageOU`)
  @ApiNoContentResponse()
  delete(@Param('id') id: string): Promise<void> {
    return this.manager.delete(id);
  }

  @Get(':id/members')
  @ApiOkResponse({ type: IdentityUserPageDto })
  async getMembers(
    @Param('id') id: string,
    @Query() query: PageQuery,
  ): Promise<IdentityUserPageDto> {
    return this.lists.users(query, await this.where(`in ${MEMBERS}`, id));
  }

  @Get(':id/available-users')
  @Authorize(`${UNITS}.ManageMembers`)
  @ApiOkResponse({ type: IdentityUserPageDto })
  async getAvailableUsers(
    @Param('id') id: string,
    @Query() query: PageQuery,
  ): Promise<IdentityUserPageDto> {
    return this.lists.users(query, await this.where(`not in ${MEMBERS}`, id));
  }

  @Put(':id/members')
  @Authorize(`${UNITS}.ManageMembers`)
  @ApiNoContentResponse()
  addMembers(@Param('id') id: string, @Body() input: UnitMembersDto): Promise<void> {
    return this.manager.addMembers(id, input.userIds);
  }

  @Delete(':id/members/:userId')
  @Authorize(`${UNITS}.ManageMembers`)
  @ApiNoContentResponse()
  removeMember(@Param('id') id: string, @Param('userId') userId: string): Promise<void> {
    return this.manager.removeMember(id, userId);
  }

  @Get(':id/roles')
  @ApiOkResponse({ type: IdentityRolePageDto })
  async getRoles(@Param('id') id: string, @Query() query: PageQuery): Promise<IdentityRolePageDto> {
    return this.lists.roles(query, await this.where(`in ${ROLES}`, id));
  }

  @Get(':id/available-roles')
  @Authorize(`${UNITS}.ManageRoles`)
  @ApiOkResponse({ type: IdentityRolePageDto })
  async getAvailableRoles(
    @Param('id') id: string,
    @Query() query: PageQuery,
  ): Promise<IdentityRolePageDto> {
    const assignable = await this.lists.assignable();
    return this.lists.roles(query, { $and: [assignable, await this.where(`not in ${ROLES}`, id)] });
  }

  @Put(':id/roles')
  @Authorize(`${UNITS}.ManageRoles`)
  @ApiNoContentResponse()
  addRoles(@Param('id') id: string, @Body() input: UnitRolesDto): Promise<void> {
    return this.manager.addRoles(id, input.roleIds);
  }

  @Delete(':id/roles/:roleId')
  @Authorize(`${UNITS}.ManageRoles`)
  @ApiNoContentResponse()
  removeRole(@Param('id') id: string, @Param('roleId') roleId: string): Promise<void> {
    return this.manager.removeRole(id, roleId);
  }

  private async where(condition: string, unitId: string): Promise<Record<string, never[]>> {
    return this.data.whereId(condition, (await this.manager.get(unitId)).id);
  }
}
