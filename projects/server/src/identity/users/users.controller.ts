import { Body, Controller, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { ApiNoContentResponse, ApiOkResponse } from '@nestjs/swagger';
import { Authorize } from '../../authorization/authorize';
import { PermissionChecker } from '../../authorization/permissions';
import { CurrentUser } from '../../current-user/current-user';
import { InjectRepository } from '../../data/database.module';
import { Repository } from '../../data/repositories/repository';
import { UnitOfWork } from '../../data/unit-of-work/decorator';
import { identityError } from '../identity-errors';
import { IdentityLists, PageQuery } from '../identity-lists';
import { IdentityRoleDto, IdentityRoleListDto } from '../roles/role.dto';
import { OrganizationUnitManager } from '../units/unit-manager';
import { OrganizationUnitDto, OrganizationUnitListDto } from '../units/unit.dto';
import { IdentityUser } from './user';
import { IdentityUserManager } from './user-manager';
import {
  CreateIdentityUserDto,
  IdentityUserDto,
  IdentityUserPageDto,
  UpdateIdentityUserDto,
  UserLoginListDto,
  UserLoginsDto,
  UserRolesDto,
} from './user.dto';

const MANAGE_ROLES = 'AbpIdentity.Users.Update.ManageRoles';

// The managers begin their own transactions, after the slow hashing of a password.
@UnitOfWork({ isTransactional: false })
@Authorize('AbpIdentity.Users')
@Controller('api/identity/users')
export class UsersController {
  constructor(
    @InjectRepository(IdentityUser) private readonly users: Repository<IdentityUser>,
    private readonly manager: IdentityUserManager,
    private readonly units: OrganizationUnitManager,
    private readonly lists: IdentityLists,
    private readonly permissions: PermissionChecker,
    private readonly caller: CurrentUser,
  ) {}

  @Get()
  @ApiOkResponse({ type: IdentityUserPageDto })
  getList(@Query() query: PageQuery): Promise<IdentityUserPageDto> {
    return this.lists.users(query);
  }

  @Get('assignable-roles')
  @ApiOkResponse({ type: IdentityRoleListDto })
  async getAssignableRoles(): Promise<IdentityRoleListDto> {
    return this.lists.allRoles(await this.lists.assignable());
  }

  @Get('by-id/:id')
  @ApiOkResponse({ type: IdentityUserDto })
  async findById(@Param('id') id: string): Promise<IdentityUserDto | null> {
    return this.show(await this.users.find(id));
  }

  @Get('by-username/:userName')
  @ApiOkResponse({ type: IdentityUserDto })
  async findByName(@Param('userName') userName: string): Promise<IdentityUserDto | null> {
    return this.show(await this.manager.findByName(userName));
  }

  @Get('by-email/:email')
  @ApiOkResponse({ type: IdentityUserDto })
  async findByEmail(@Param('email') email: string): Promise<IdentityUserDto | null> {
    return this.show(await this.manager.findByEmail(email));
  }

  @Get(':id')
  @ApiOkResponse({ type: IdentityUserDto })
  async get(@Param('id') id: string): Promise<IdentityUserDto | null> {
    return this.show(await this.manager.get(id));
  }

  @Post()
  @Authorize('AbpIdentity.Users.Create')
  @ApiOkResponse({ type: IdentityUserDto })
  async create(@Body() input: CreateIdentityUserDto): Promise<IdentityUserDto | null> {
    if (!(await this.permissions.isGranted(MANAGE_ROLES))) input.roleNames = null;
    return this.show(await this.manager.create(input));
  }

  @Put(':id')
  @Authorize('AbpIdentity.Users.Update')
  @ApiOkResponse({ type: IdentityUserDto })
  async update(
    @Param('id') id: string,
    @Body() input: UpdateIdentityUserDto,
  ): Promise<IdentityUserDto | null> {
    if (!(await this.permissions.isGranted(MANAGE_ROLES))) input.roleNames = null;
    if (id.toLowerCase() === this.caller.id && input.isActive === false) {
      throw identityError('SelfDeactivation');
    }
    return this.show(await this.manager.update(id, input));
  }

  @Delete(':id')
  @Authorize('AbpIdentity.Users.Delete')
  @ApiNoContentResponse()
  delete(@Param('id') id: string): Promise<void> {
    return this.manager.delete(id);
  }

  @Put(':id/unlock')
  @Authorize('AbpIdentity.Users.Update')
  @ApiNoContentResponse()
  unlock(@Param('id') id: string): Promise<void> {
    return this.manager.unlock(id);
  }

  @Get(':id/roles')
  @ApiOkResponse({ type: IdentityRoleListDto })
  async getRoles(@Param('id') id: string): Promise<IdentityRoleListDto> {
    return this.lists.list(IdentityRoleDto, await this.manager.getRoles(id));
  }

  @Put(':id/roles')
  @Authorize('AbpIdentity.Users.Update', MANAGE_ROLES)
  @ApiNoContentResponse()
  async setRoles(@Param('id') id: string, @Body() { roleNames }: UserRolesDto): Promise<void> {
    await this.manager.update(id, { roleNames });
  }

  @Get(':id/logins')
  @ApiOkResponse({ type: UserLoginListDto })
  async getLogins(@Param('id') id: string): Promise<UserLoginListDto> {
    return { items: await this.manager.getLogins(id) };
  }

  @Put(':id/logins')
  @Authorize('AbpIdentity.Users.Update')
  @ApiNoContentResponse()
  setLogins(@Param('id') id: string, @Body() { logins }: UserLoginsDto): Promise<void> {
    return this.manager.setLogins(id, logins);
  }

  @Get(':id/organization-units')
  @ApiOkResponse({ type: OrganizationUnitListDto })
  async getUnits(@Param('id') id: string): Promise<OrganizationUnitListDto> {
    return this.lists.list(OrganizationUnitDto, await this.units.getUnitsOf(id));
  }

  private show(user: IdentityUser | null): IdentityUserDto | null {
    return user && this.lists.one(IdentityUserDto, user);
  }
}
