import { Inject, Injectable, type Type } from '@nestjs/common';
import { AuditingModule, type AuditLog, AuditStore } from '@pergola/server/auditing';
import { CurrentUser } from '@pergola/server/current-user';
import { replaceService } from '@pergola/server/dependency-injection';
import { DynamicClaims } from '@pergola/server/dynamic-claims';
import {
  IdentityClaimManager,
  IdentityRoleManager,
  IdentitySeeder,
  type IdentityUser,
  IdentityUserManager,
  OrganizationUnitManager,
  PermissionManager,
  IdentitySecurityLogManager,
  SettingManager,
  type IdentityUserInput,
} from '@pergola/server/identity';
import { MailSender } from '@pergola/server/mail';
import { type Tenant, TenantStore } from '@pergola/server/multi-tenancy';
import { SettingStore } from '@pergola/server/settings';
import { once } from 'node:events';
import { Browser, until } from '../../testing/browser';
import { startSite } from '../../testing/identity';
import { gate, tenantB } from '../../testing/test-app';

describe('the identity module in an app', () => {
  it('uses the replacement of a manager, which can inject more', async () => {
    @Injectable()
    class SigningManager extends IdentityUserManager {
      @Inject(CurrentUser) private readonly author!: CurrentUser;

      override create(input: IdentityUserInput): Promise<IdentityUser> {
        return super.create({ ...input, surname: `by ${this.author.userName}` });
      }
    }
    const { admin } = await startSite({
      imports: [replaceService(IdentityUserManager, SigningManager)],
    });
    expect((await admin.addUser('ann')).surname).toBe('by admin');
  });

  it('lets each of its other services be extended', async () => {
    const services: Type<object>[] = [
      IdentityClaimManager,
      IdentityRoleManager,
      IdentitySeeder,
      OrganizationUnitManager,
      PermissionManager,
      IdentitySecurityLogManager,
      SettingManager,
      DynamicClaims,
    ];
    const own = services.map((service) => class Own extends service {});
    const { app } = await startSite({
      imports: services.map((service, index) => replaceService(service, own[index])),
    });
    expect(services.map((service) => app.get(service).constructor)).toEqual(own);
  });

  it('finds tenants in a store that has a constructor of its own', async () => {
    @Injectable()
    class OneTenant extends TenantStore {
      constructor() {
        super();
      }

      override async findByName(): Promise<Tenant> {
        return tenantB;
      }
    }
    const { admin } = await startSite({ imports: [replaceService(TenantStore, OneTenant)] });
    expect((await admin.ok('GET', '/api/abp/multi-tenancy/tenants/by-name/any')).tenantId).toBe(
      tenantB.id,
    );
  });

  it('audits what a revoked grant was', async () => {
    const logs: AuditLog[] = [];
    class Records extends AuditStore {
      override async save(log: AuditLog): Promise<void> {
        logs.push(log);
      }
    }
    const { admin } = await startSite({
      imports: [AuditingModule, replaceService(AuditStore, Records)],
    });
    const role = await admin.addRole('Clerk', 'Reports');
    await admin.grant('R', 'Clerk', ['Reports'], false);
    expect(logs.at(-1)?.entityChanges).toMatchObject([
      {
        changeType: 2,
        propertyChanges: [
          { propertyName: 'holderId', originalValue: `"${role.id}"`, newValue: null },
          { propertyName: 'name', originalValue: '"Reports"', newValue: null },
        ],
      },
    ]);
  });

  it('sends the mail of a request that ends while the app is closing', async () => {
    const { app, mails } = await startSite();
    const [arrived, release] = [gate(), gate()];
    // The culture's setting is read before the route runs.
    jest.spyOn(app.get(SettingStore), 'getValues').mockImplementationOnce(async () => {
      arrived.open();
      await release.opened;
      return new Map();
    });
    await app.listen(0, '127.0.0.1');
    const input = { email: 'admin@example.com', appName: 'Angular' };
    const answer = new Browser(await app.getUrl()).outcome(
      'POST',
      '/api/account/send-password-reset-code',
      input,
    );
    await arrived.opened;
    const send = app.get(MailSender).send.bind(app.get(MailSender));
    // A mail server that is slower than the closing of the last connection.
    const lastClosed = once(app.getHttpServer(), 'close');
    jest.spyOn(app.get(MailSender), 'send').mockImplementation(async (mail) => {
      await lastClosed;
      await app.get(IdentityUserManager).findByName('admin');
      await send(mail);
    });
    const closed = app.close();
    await until(() => !app.getHttpServer().listening);
    release.open();
    await closed;
    expect([await answer, mails.map(({ to }) => to)]).toEqual([204, ['admin@example.com']]);
  });
});
