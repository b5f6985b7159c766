import { Injectable } from '@nestjs/common';
import { ambientUser } from '../../current-user/current-user';
import { identityError } from '../identity-errors';
import { ADMIN_ROLE } from '../names';
import type { IdentityRole } from '../roles/role';
import { type Access, AccessReader, type Powers } from './access';

const nothing = { isAdministrator: false, permissions: [], roles: [] };

/** Keeps the current user from handing out, or tampering with, what they do not hold. */
@Injectable()
export class Delegation {
  constructor(private readonly access: AccessReader) {}

  /** What the caller holds, or null if nothing limits them: an administrator, or code with no user. */
  async limits(): Promise<Pick<Access, 'permissions' | 'roles'> | null> {
    if (!ambientUser.value?.id) return null;
    const access = (await this.access.current()) ?? nothing;
    return access.isAdministrator ? null : access;
  }

  /** Before giving or taking permissions. */
  checkPermissions(permissions: string[]): Promise<void> {
    return this.checkPowers(async () => ({ isAdministrator: false, permissions }));
  }

  /** Before giving or taking roles. */
  async checkRoles(roles: readonly IdentityRole[]): Promise<void> {
    const limits = await this.limits();
    const role = limits && roles.find(({ id }) => !limits.roles.some((held) => held.id === id));
    if (role) throw identityError('RoleNotHeld', { role: role.name });
  }

  /** Before changing a user: whoever sets a password or an address can become that user. */
  checkUser(userId: string): Promise<void> {
    return this.checkPowers(async () => (await this.access.of(userId)) ?? nothing);
  }

  /** Before changing a role: whoever makes it a default one can register to get it. */
  checkRole(role: IdentityRole): Promise<void> {
    return this.checkPowers(async () => ({
      isAdministrator: role.name === ADMIN_ROLE,
      permissions: await this.access.grantsOf([role.id]),
    }));
  }

  private async checkPowers(read: () => Promise<Powers>): Promise<void> {
    const limits = await this.limits();
    if (!limits) return;
    const { isAdministrator, permissions } = await read();
    if (isAdministrator) throw identityError('RoleNotHeld', { role: ADMIN_ROLE });
    const permission = permissions.find((name) => !limits.permissions.includes(name));
    if (permission) throw identityError('PermissionNotHeld', { permission });
  }
}
