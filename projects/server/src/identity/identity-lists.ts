import { type FilterQuery, raw } from '@mikro-orm/core';
import { Injectable, type Type } from '@nestjs/common';
import { createZodDto } from 'nestjs-zod';
import type { z } from 'zod';
import { InjectRepository } from '../data/database.module';
import type { PageOptions } from '../data/repositories/keyless-repository';
import { type HasId, Repository } from '../data/repositories/repository';
import type { HasExtraProperties } from '../object-extensions/extensible-object';
import { ObjectExtensions } from '../object-extensions/object-extensions';
import { type PagedResult, type PageRequest, pageRequestSchema } from '../paging/paging';
import { Delegation } from './access/delegation';
import { toDto } from './dto';
import { IdentityData } from './identity-data';
import { IdentityRole } from './roles/role';
import { IdentityRoleDto, rolePaging } from './roles/role.dto';
import { IdentityUser } from './users/user';
import { IdentityUserDto, userPaging } from './users/user.dto';

type DtoClass<D> = Type<D> & { schema: z.ZodObject };

export class PageQuery extends createZodDto(pageRequestSchema) {}

/** Reads the pages and lists that several controllers answer with. */
@Injectable()
export class IdentityLists {
  constructor(
    @InjectRepository(IdentityUser) private readonly userRepository: Repository<IdentityUser>,
    @InjectRepository(IdentityRole) private readonly roleRepository: Repository<IdentityRole>,
    private readonly extensions: ObjectExtensions,
    private readonly data: IdentityData,
    private readonly delegation: Delegation,
  ) {}

  one<D extends HasExtraProperties>(type: DtoClass<D>, entity: HasExtraProperties): D {
    return toDto(type, entity, this.extensions);
  }

  list<D extends HasExtraProperties>(
    type: DtoClass<D>,
    entities: HasExtraProperties[],
  ): { items: D[] } {
    return { items: entities.map((entity) => this.one(type, entity)) };
  }

  /** A page, which can also be sorted by the extra properties that have a column and are public. */
  async page<T extends HasId & HasExtraProperties, D extends HasExtraProperties>(
    type: DtoClass<D>,
    repository: Repository<T>,
    request: PageRequest,
    options: PageOptions<T>,
  ): Promise<PagedResult<D>> {
    const columns = [...this.extensions.getProperties(type)]
      .filter(([, { column, permissions }]) => column && !permissions?.length)
      .map(([name]) => name);
    const sortable = [...(options.sortable ?? []), ...columns];
    const { totalCount, items } = await repository.getPage(request, { ...options, sortable });
    return { totalCount, ...this.list(type, items) };
  }

  users(
    request: PageRequest,
    where?: FilterQuery<IdentityUser>,
  ): Promise<PagedResult<IdentityUserDto>> {
    return this.page(IdentityUserDto, this.userRepository, request, { ...userPaging, where });
  }

  roles(
    request: PageRequest,
    where?: FilterQuery<IdentityRole>,
  ): Promise<PagedResult<IdentityRoleDto>> {
    return this.page(IdentityRoleDto, this.roleRepository, request, { ...rolePaging, where });
  }

  async allRoles(where: FilterQuery<IdentityRole> = {}): Promise<{ items: IdentityRoleDto[] }> {
    return this.list(
      IdentityRoleDto,
      await this.roleRepository.getList(where, { orderBy: { name: 'asc' } }),
    );
  }

  /** A condition for the roles that the caller can give. */
  async assignable(): Promise<{ id?: string[] }> {
    const limits = await this.delegation.limits();
    return limits ? { id: limits.roles.map(({ id }) => id) } : {};
  }

  /** A condition on the row's id, such as `in (select … where x = ?)`. */
  whereId(condition: string, parameter: string): Record<string, never[]> {
    return { [raw((alias) => `${alias}.id ${this.data.sql(condition)}`, [parameter])]: [] };
  }
}
