import { Injectable } from '@nestjs/common';
import { CurrentUser } from '../current-user/current-user';
import { IdentityData } from './identity-data';
import { ADMIN_ROLE } from './names';
import { IdentityRoleManager } from './roles/role-manager';
import { IdentityUser } from './users/user';
import { IdentityUserManager } from './users/user-manager';

/** Gives a tenant, or the host, its first administrator. */
@Injectable()
export class IdentitySeeder {
  /** @internal */
  constructor(
    private readonly data: IdentityData,
    private readonly users: IdentityUserManager,
    private readonly roles: IdentityRoleManager,
    private readonly caller: CurrentUser,
  ) {}

  /**
   * Creates the role `admin` and a user who has it, unless the current tenant has an active
   * administrator. Resolves to the new user, or null. Instances may call it at the same time.
   */
  seed(administrator: {
    email: string;
    password: string;
    userName?: string;
  }): Promise<IdentityUser | null> {
    const { email, password, userName = 'admin' } = administrator;
    return this.caller.change(null, () =>
      this.data.change(async () => {
        if (await this.data.hasAdministrator()) return null;
        if (!password) throw new Error('The first administrator needs a password.');
        if (!(await this.roles.findByName(ADMIN_ROLE)))
          await this.roles.create({ name: ADMIN_ROLE, isPublic: true });
        return this.users.create({
          userName,
          email,
          password,
          emailConfirmed: true,
          roleNames: [ADMIN_ROLE],
        });
      }),
    );
  }
}
