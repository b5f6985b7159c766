import { Body, Controller, Get, Put, Query } from '@nestjs/common';
import { ApiNoContentResponse, ApiOkResponse } from '@nestjs/swagger';
import { Authorize } from '../../authorization/authorize';
import { flatten, PermissionChecker } from '../../authorization/permissions';
import { PergolaError } from '../../errors/errors';
import { Localizer } from '../../localization/localizer';
import { AccessReader } from '../access/access';
import { Delegation } from '../access/delegation';
import type { UserOrRole } from '../access/holder';
import { ADMIN_ROLE } from '../names';
import { IdentityRoleManager } from '../roles/role-manager';
import { PermissionManager } from './permission-manager';
import {
  GroupQuery,
  PermissionListDto,
  ProviderQuery,
  UpdatePermissionsDto,
} from './permission.dto';

/** A user or role through which permissions come. */
interface Source {
  provider: ProviderQuery;
  granted: Set<string>;
}

@Authorize()
@Controller('api/permission-management/permissions')
export class PermissionsController {
  constructor(
    private readonly manager: PermissionManager,
    private readonly roles: IdentityRoleManager,
    private readonly checker: PermissionChecker,
    private readonly access: AccessReader,
    private readonly delegation: Delegation,
    private readonly localizer: Localizer,
  ) {}

  @Get()
  @ApiOkResponse({ type: PermissionListDto })
  async get(@Query() query: ProviderQuery): Promise<PermissionListDto> {
    const sources = await this.sources(query);
    const limits = await this.delegation.limits();
    const possible = new Set(this.checker.getPossible());
    const role = query.providerName === 'R' ? await this.roles.findByName(query.providerKey) : null;
    const isFixed = role?.name === ADMIN_ROLE;
    const groups = this.checker.groups.map((group) => {
      const permissions = flatten(group.permissions)
        .filter(({ name }) => possible.has(name))
        .map(({ name, displayName, parentName }) => {
          const grantedProviders = sources
            .filter(({ granted }) => granted.has(name))
            .map(({ provider }) => provider);
          return {
            name,
            displayName: this.label(name, displayName),
            parentName,
            isGranted: grantedProviders.length > 0,
            isEditable: !isFixed && (limits?.permissions.includes(name) ?? true),
            allowedProviders: [],
            grantedProviders,
          };
        });
      const [key, resource] = group.displayName?.split('::').reverse() ?? [];
      return {
        name: group.name,
        displayName: this.label(group.name, group.displayName),
        displayNameKey: key ?? null,
        displayNameResource: resource || null,
        permissions,
      };
    });
    return {
      entityDisplayName: query.providerKey,
      groups: groups.filter(({ permissions }) => permissions.length),
    };
  }

  @Get('by-group')
  @ApiOkResponse({ type: PermissionListDto })
  async getGroup(@Query() query: GroupQuery): Promise<PermissionListDto> {
    const all = await this.get(query);
    return { ...all, groups: all.groups.filter(({ name }) => name === (query.groupName ?? name)) };
  }

  @Put()
  @ApiNoContentResponse()
  async update(@Query() query: ProviderQuery, @Body() input: UpdatePermissionsDto): Promise<void> {
    const changes = input.permissions.map(({ name, isGranted }) => [name, isGranted] as const);
    await this.manager.set(await this.authorize(query), Object.fromEntries(changes));
  }

  /** The holder that the query names, if the caller may manage its kind. */
  private async authorize({ providerName, providerKey }: ProviderQuery): Promise<UserOrRole> {
    await this.checker.check(
      `AbpIdentity.${providerName === 'U' ? 'Users' : 'Roles'}.ManagePermissions`,
    );
    if (providerName === 'U') return { userId: providerKey };
    const role = await this.roles.findByName(providerKey);
    if (role) return { roleId: role.id };
    throw new PergolaError('Pergola:EntityNotFound', { entity: 'IdentityRole', id: providerKey });
  }

  private async sources(query: ProviderQuery): Promise<Source[]> {
    const read = async (
      holder: UserOrRole,
      { providerName, providerKey }: ProviderQuery,
    ): Promise<Source> => ({
      provider: { providerName, providerKey },
      granted: new Set(await this.manager.getGranted(holder)),
    });
    const holder = await this.authorize(query);
    const sources = [await read(holder, query)];
    const user = 'userId' in holder ? await this.access.of(holder.userId) : null;
    for (const { id, name } of user?.roles ?? []) {
      sources.push(await read({ roleId: id }, { providerName: 'R', providerKey: name }));
    }
    return sources;
  }

  private label(name: string, key: string | undefined): string {
    return (key && this.localizer.find(key)) ?? name;
  }
}
