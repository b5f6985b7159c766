import { Injectable } from '@nestjs/common';
import { PermissionChecker } from '../../authorization/permissions';
import { ValidationError } from '../../errors/errors';
import { AccessReader } from '../access/access';
import { Delegation } from '../access/delegation';
import { type UserOrRole, Holders } from '../access/holder';
import { IdentityData } from '../identity-data';
import { identityError } from '../identity-errors';
import { ADMIN_ROLE } from '../names';
import { IdentityRole } from '../roles/role';
import { PermissionGrant } from './permission-grant';

/** Grants permissions to the current tenant's users and roles. */
@Injectable()
export class PermissionManager {
  /** @internal */
  constructor(
    private readonly data: IdentityData,
    private readonly holders: Holders,
    private readonly access: AccessReader,
    private readonly delegation: Delegation,
    private readonly checker: PermissionChecker,
  ) {}

  /** The permissions that a role, or a user directly, holds. */
  async getGranted(holder: UserOrRole): Promise<string[]> {
    return this.grantedTo(await this.holders.get(holder), this.checker.getPossible());
  }

  /** Grants, with true, and revokes. A signed-in caller must hold each permission that changes. */
  set(holder: UserOrRole, permissions: Readonly<Record<string, boolean>>): Promise<void> {
    return this.data.change(async (em) => {
      const possible = this.checker.getPossible();
      const unknown = Object.keys(permissions).find((name) => !possible.includes(name));
      if (unknown !== undefined) {
        const message = `There is no permission "${unknown}" to grant here.`;
        throw new ValidationError([{ message, members: ['permissions'] }]);
      }
      const entity = await this.holders.get(holder);
      const granted = await this.grantedTo(entity, possible);
      const changed = Object.keys(permissions).filter(
        (name) => permissions[name] !== granted.includes(name),
      );
      if (changed.length && isAdminRole(entity)) throw identityError('AdministratorGrants');
      await this.delegation.checkPermissions(changed);
      em.remove(await em.find(PermissionGrant, { holderId: entity.id, name: { $in: changed } }));
      for (const name of changed.filter((each) => permissions[each])) {
        em.persist(Object.assign(new PermissionGrant(), { holderId: entity.id, name }));
      }
    });
  }

  private async grantedTo(entity: { id: string }, possible: string[]): Promise<string[]> {
    if (isAdminRole(entity)) return possible;
    const granted = await this.access.grantsOf([entity.id]);
    return possible.filter((name) => granted.includes(name));
  }
}

function isAdminRole(entity: object): boolean {
  return entity instanceof IdentityRole && entity.name === ADMIN_ROLE;
}
