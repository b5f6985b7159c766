import { Injectable } from '@nestjs/common';
import { BusinessError } from '@pergola/server/errors';
import {
  IdentityRoleManager,
  IdentitySeeder,
  type IdentityUser,
  IdentityUserManager,
  PermissionManager,
  SettingManager,
} from '@pergola/server/identity';
import { Settings } from '@pergola/server/settings';
import { randomBytes } from 'node:crypto';
import { SampleOptions } from '../sample-options';

/** The setting, hidden from clients, that remembers the passwords which development mode made up. */
export const SAMPLE_ACCOUNTS = 'Sample.Accounts';

const ADMIN_EMAIL = 'admin@example.com';

/** An account that the sign-in page offers. */
export interface SampleAccount {
  userName: string;
  password: string;
  isAdministrator: boolean;
  /** When the password was set. After a later change, it is the user's own. */
  since?: number;
}

function randomPassword(): string {
  return `Sample-1-${randomBytes(9).toString('base64url')}`;
}

/** Creates the current tenant's first users. */
@Injectable()
export class SampleAccounts {
  constructor(
    private readonly options: SampleOptions,
    private readonly seeder: IdentitySeeder,
    private readonly users: IdentityUserManager,
    private readonly roles: IdentityRoleManager,
    private readonly permissions: PermissionManager,
    private readonly settings: Settings,
    private readonly settingManager: SettingManager,
  ) {}

  /** The accounts that still have their sample password. */
  async list(): Promise<(SampleAccount & { id: string })[]> {
    const stored = JSON.parse(
      (await this.settings.get(SAMPLE_ACCOUNTS)) ?? '[]',
    ) as SampleAccount[];
    const accounts = [];
    for (const account of stored) {
      const user = await this.users.findByName(account.userName);
      if (user && user.lastPasswordChangeTime?.getTime() === account.since) {
        accounts.push({ ...account, id: user.id });
      }
    }
    return accounts;
  }

  seed(): Promise<void> {
    return this.options.isDevelopment ? this.seedSamples() : this.seedAdministrator();
  }

  private async seedSamples(): Promise<void> {
    const [adminPassword, viewerPassword] = [randomPassword(), randomPassword()];
    const admin = await this.seeder.seed({ email: ADMIN_EMAIL, password: adminPassword });
    if (!admin) return;
    const role = await this.roles.create({ name: 'viewer', isPublic: true });
    await this.permissions.set({ roleId: role.id }, { Orders: true });
    const viewer = await this.users.create({
      userName: 'viewer',
      email: 'viewer@example.com',
      password: viewerPassword,
      emailConfirmed: true,
      roleNames: [role.name],
    });
    const describe = (user: IdentityUser, password: string): SampleAccount => ({
      userName: user.userName,
      password,
      isAdministrator: user === admin,
      since: user.lastPasswordChangeTime?.getTime(),
    });
    const accounts = [describe(admin, adminPassword), describe(viewer, viewerPassword)];
    await this.settingManager.set({ [SAMPLE_ACCOUNTS]: JSON.stringify(accounts) });
  }

  private async seedAdministrator(): Promise<void> {
    const { adminPassword: password = '' } = this.options;
    try {
      await this.seeder.seed({ email: ADMIN_EMAIL, password });
      // The database may come from development mode, where anyone could ask for these passwords.
      for (const { id, isAdministrator } of await this.list()) {
        if (isAdministrator && !password) throw new Error('admin still has a sample password.');
        await this.users.update(id, { password: isAdministrator ? password : randomPassword() });
      }
      await this.settingManager.set({ [SAMPLE_ACCOUNTS]: null });
    } catch (cause) {
      if (password && !(cause instanceof BusinessError)) throw cause;
      const hint = 'Set PERGOLA_ADMIN_PASSWORD, or NODE_ENV=development for sample accounts.';
      throw new Error(`${(cause as Error).message} ${hint}`, { cause });
    }
  }
}
