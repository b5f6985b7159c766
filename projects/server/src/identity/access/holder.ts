import type { SqlEntityManager } from '@mikro-orm/knex';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '../../data/database.module';
import { Repository } from '../../data/repositories/repository';
import { IdentityClaim } from '../claims/claim-type';
import { PermissionGrant } from '../grants/permission-grant';
import { IdentityRole } from '../roles/role';
import { IdentityUser } from '../users/user';
import { Delegation } from './delegation';

/** A user or a role, as the holder of permissions and claims. */
export type UserOrRole = { userId: string } | { roleId: string };

/** Finds holders in the current tenant. */
@Injectable()
export class Holders {
  constructor(
    @InjectRepository(IdentityUser) private readonly users: Repository<IdentityUser>,
    @InjectRepository(IdentityRole) private readonly roles: Repository<IdentityRole>,
    private readonly delegation: Delegation,
  ) {}

  get(holder: UserOrRole): Promise<IdentityUser | IdentityRole> {
    return 'userId' in holder ? this.users.get(holder.userId) : this.roles.get(holder.roleId);
  }

  /** The holder, if the caller may change it. */
  async getToChange(holder: UserOrRole): Promise<IdentityUser | IdentityRole> {
    const entity = await this.get(holder);
    if (entity instanceof IdentityRole) await this.delegation.checkRole(entity);
    else await this.delegation.checkUser(entity.id);
    return entity;
  }
}

/** Deletes the grants and claims of a user or role that is being deleted. */
export async function deleteHoldings(em: SqlEntityManager, holderId: string): Promise<void> {
  await em.nativeDelete(PermissionGrant, { holderId });
  await em.nativeDelete(IdentityClaim, { holderId });
}
