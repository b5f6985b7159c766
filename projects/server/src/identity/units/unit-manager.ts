import type { SqlEntityManager } from '@mikro-orm/knex';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '../../data/database.module';
import { Repository } from '../../data/repositories/repository';
import { Delegation } from '../access/delegation';
import { IdentityData } from '../identity-data';
import { checkStamp, identityError } from '../identity-errors';
import { normalize } from '../names';
import { IdentityRole } from '../roles/role';
import { IdentityUser } from '../users/user';
import {
  OrganizationUnit,
  OrganizationUnitMember,
  OrganizationUnitRole,
} from './organization-unit';
import { checkTreeSize, nextCode } from './unit-codes';

/** A unit's fields. */
export interface OrganizationUnitInput {
  displayName: string;
  extraProperties?: Record<string, unknown>;
}

const byCode = { orderBy: { code: 'asc' } } as const;

/** Manages the current tenant's units. A signed-in caller cannot go beyond the roles they hold. */
@Injectable()
export class OrganizationUnitManager {
  /** @internal */
  constructor(
    @InjectRepository(OrganizationUnit) private readonly units: Repository<OrganizationUnit>,
    @InjectRepository(IdentityUser) private readonly users: Repository<IdentityUser>,
    @InjectRepository(IdentityRole) private readonly roles: Repository<IdentityRole>,
    private readonly data: IdentityData,
    private readonly delegation: Delegation,
  ) {}

  /** The unit with this id. Throws a 404 error if there is none. */
  get(id: string): Promise<OrganizationUnit> {
    return this.units.get(id);
  }

  /** A unit and its descendants, or without an id all units. Parents come first. */
  async getTree(id?: string): Promise<OrganizationUnit[]> {
    const where = id === undefined ? {} : { code: { $like: `${(await this.get(id)).code}%` } };
    return this.units.getList(where, byCode);
  }

  /** The units that a user is a member of. */
  async getUnitsOf(userId: string): Promise<OrganizationUnit[]> {
    const { id } = await this.users.get(userId);
    const links = await this.data.read((em) => em.find(OrganizationUnitMember, { userId: id }));
    return this.units.getList({ id: links.map(({ unitId }) => unitId) }, byCode);
  }

  /** Creates a unit, at the top level unless it has a parent. */
  create(input: OrganizationUnitInput & { parentId?: string | null }): Promise<OrganizationUnit> {
    return this.data.change(async () => {
      const parent = input.parentId ? await this.get(input.parentId) : null;
      const code = await this.findPlace(parent, input.displayName);
      checkTreeSize((await this.units.count()) + 1, [code]);
      const unit = Object.assign(new OrganizationUnit(), { parentId: parent?.id ?? null, code });
      await this.units.insert(this.data.assign(unit, input, ['displayName']));
      await this.data.announce('organizationUnit', 'created', unit);
      return unit;
    });
  }

  /** Changes a unit. */
  update(
    id: string,
    input: OrganizationUnitInput & { concurrencyStamp?: string | null },
  ): Promise<OrganizationUnit> {
    return this.data.change(async () => {
      const unit = await this.get(id);
      checkStamp(unit, input.concurrencyStamp);
      const siblings = await this.units.getList({ parentId: unit.parentId, id: { $ne: unit.id } });
      checkName(input.displayName, siblings);
      await this.units.update(this.data.assign(unit, input, ['displayName']));
      await this.data.announce('organizationUnit', 'updated', unit);
      return unit;
    });
  }

  /** Moves a unit with its descendants beneath another, or with null to the top level. */
  move(id: string, parentId: string | null): Promise<void> {
    return this.data.change(async () => {
      const tree = await this.getTree(id);
      const [unit] = tree;
      const parent = parentId ? await this.get(parentId) : null;
      if (parent && tree.includes(parent)) throw identityError('UnitCycle');
      if ((parent?.id ?? null) === unit.parentId) return;
      const start = await this.findPlace(parent, unit.displayName);
      const codes = tree.map(({ code }) => start + code.slice(unit.code.length));
      checkTreeSize(0, codes);
      unit.parentId = parent?.id ?? null;
      tree.forEach((each, index) => (each.code = codes[index]));
      await this.data.announce('organizationUnit', 'updated', ...tree);
    });
  }

  /** Deletes a unit and its descendants. Their members stay users. */
  delete(id: string): Promise<void> {
    return this.data.change(async (em) => {
      if (!(await this.units.find(id))) return;
      const tree = await this.getTree(id);
      await this.checkRolesOf(em, tree);
      em.remove(tree);
      await this.data.announce('organizationUnit', 'deleted', ...tree);
    });
  }

  /** Adds members, who get the unit's roles. */
  addMembers(id: string, userIds: readonly string[]): Promise<void> {
    return this.changeLinks(id, async (em, unit) => {
      await this.checkRolesOf(em, [unit]);
      for (const user of await getAll(this.users, userIds)) {
        const key = { unitId: unit.id, userId: user.id };
        if (await em.count(OrganizationUnitMember, key)) continue;
        em.persist(Object.assign(new OrganizationUnitMember(), key));
      }
    });
  }

  /** Removes a member. */
  removeMember(id: string, userId: string): Promise<void> {
    return this.changeLinks(id, async (em, unit) => {
      await this.checkRolesOf(em, [unit]);
      const user = await this.users.find(userId);
      if (user)
        em.remove(await em.find(OrganizationUnitMember, { unitId: unit.id, userId: user.id }));
    });
  }

  /** Adds roles, which the unit's members get. */
  addRoles(id: string, roleIds: readonly string[]): Promise<void> {
    return this.changeLinks(id, async (em, unit) => {
      const roles = await getAll(this.roles, roleIds);
      await this.delegation.checkRoles(roles);
      for (const role of roles) {
        const key = { unitId: unit.id, roleId: role.id };
        if (await em.count(OrganizationUnitRole, key)) continue;
        em.persist(Object.assign(new OrganizationUnitRole(), key));
      }
    });
  }

  /** Removes a role. */
  removeRole(id: string, roleId: string): Promise<void> {
    return this.changeLinks(id, async (em, unit) => {
      const role = await this.roles.find(roleId);
      if (!role) return;
      await this.delegation.checkRoles([role]);
      em.remove(await em.find(OrganizationUnitRole, { unitId: unit.id, roleId: role.id }));
    });
  }

  private changeLinks(
    id: string,
    action: (em: SqlEntityManager, unit: OrganizationUnit) => Promise<void>,
  ): Promise<void> {
    return this.data.change(async (em) => {
      const unit = await this.get(id);
      await action(em, unit);
      await this.data.announce('organizationUnit', 'updated', unit);
    });
  }

  /** Joining or leaving a unit gives or takes its roles. */
  private async checkRolesOf(em: SqlEntityManager, units: OrganizationUnit[]): Promise<void> {
    const links = await em.find(OrganizationUnitRole, { unitId: units.map(({ id }) => id) });
    await this.delegation.checkRoles(
      await this.roles.getList({ id: links.map(({ roleId }) => roleId) }),
    );
  }

  /** The code for a new child of this name. */
  private async findPlace(parent: OrganizationUnit | null, name: string): Promise<string> {
    const siblings = await this.units.getList({ parentId: parent?.id ?? null });
    checkName(name, siblings);
    return nextCode(
      parent?.code ?? null,
      siblings.map(({ code }) => code),
    );
  }
}

function checkName(name: string, siblings: OrganizationUnit[]): void {
  if (siblings.some(({ displayName }) => normalize(displayName) === normalize(name))) {
    throw identityError('DuplicateUnitName', { name });
  }
}

/** Each entity once. Throws a 404 error for the first that the tenant does not have. */
async function getAll<T extends { id: string }>(
  repository: Repository<T>,
  ids: readonly string[],
): Promise<T[]> {
  const entities = new Set<T>();
  for (const id of ids) entities.add(await repository.get(id));
  return [...entities];
}
