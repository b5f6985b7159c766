import { Controller, Get, Post } from '@nestjs/common';
import { AllowAnonymous, AuthorizationModule, Authorize } from '@pergola/server/authorization';
import { CurrentTenant, CurrentUser, CurrentUserModule } from '@pergola/server/current-user';
import { MultiTenancyModule } from '@pergola/server/multi-tenancy';
import { setImmediate } from 'node:timers/promises';
import {
  as,
  claimPermissions,
  headerUsers,
  principal,
  startApp,
  tenantA,
  tenantB,
} from '../../testing/test-app';

@Controller()
class WhoController {
  constructor(
    private readonly user: CurrentUser,
    private readonly tenant: CurrentTenant,
  ) {}

  @Post('who')
  async who() {
    const other = await this.user.change(principal({ sub: 'other' }), async () => {
      await setImmediate();
      return this.user.id;
    });
    return { user: this.user.id, tenant: this.tenant.id, other };
  }
}

describe('CurrentUser', () => {
  it('reads every property from the claims, under configurable names', async () => {
    const app = await startApp({
      imports: [CurrentUserModule.forRoot({ claimTypes: { role: 'groups' } })],
    });
    const user = app.get(CurrentUser);
    const claims = {
      sub: 'u1',
      preferred_username: 'sample',
      given_name: 'Given',
      family_name: 'Family',
      email: 'sample@example.com',
      email_verified: 'True',
      phone_number: '123',
      phone_number_verified: 'false',
      tenantid: tenantA.id,
      session_id: 's1',
      groups: ['a', 'b', 'a'],
      role: 'ignored',
      level: '42',
    };
    user.change(principal(claims), () => {
      expect([user.isAuthenticated, user.getId(), user.userName]).toEqual([true, 'u1', 'sample']);
      expect([user.name, user.surname, user.sessionId]).toEqual(['Given', 'Family', 's1']);
      expect([user.email, user.emailVerified]).toEqual(['sample@example.com', true]);
      expect([user.phoneNumber, user.phoneNumberVerified]).toEqual(['123', false]);
      expect([user.tenantId, user.roles]).toEqual([tenantA.id, ['a', 'b']]);
      expect([user.isInRole('b'), user.isInRole('ignored')]).toEqual([true, false]);
      expect(user.findClaim('level')).toEqual({ type: 'level', value: '42' });
      expect([user.findClaimValue('level', Number), user.findClaim('none')]).toEqual([42, null]);
      expect([user.findClaims('groups').length, user.getAllClaims().length]).toEqual([3, 15]);
    });
    expect([user.isAuthenticated, user.id, user.roles]).toEqual([false, null, []]);
    expect(() => user.getId()).toThrow('Sign in');
  });

  it('keeps concurrent requests apart, on kept-alive connections too', async () => {
    const app = await startApp({
      imports: [CurrentUserModule, headerUsers],
      controllers: [WhoController],
    });
    await app.listen(0, '127.0.0.1');
    const url = `${await app.getUrl()}/who`;
    const ask = async (headers: object) => {
      const init = { method: 'POST', headers: { ...headers, 'content-type': 'application/json' } };
      return (await fetch(url, { ...init, body: JSON.stringify(['x'.repeat(100_000)]) })).json();
    };
    const ids = Array.from({ length: 20 }, (_, index) => `u${index}`);
    const answers = await Promise.all(ids.map((sub) => ask(as({ sub, tenantid: `t-${sub}` }))));
    expect(answers).toEqual(ids.map((user) => ({ user, tenant: `t-${user}`, other: 'other' })));
    expect(await ask({})).toEqual({ user: null, tenant: null, other: 'other' });
  });
});

describe('tenant resolution', () => {
  const closed = { id: 'cccccccc-0000-4000-8000-000000000000', name: 'Closed', isActive: false };
  const start = () =>
    startApp({
      imports: [MultiTenancyModule.forRoot({ tenants: [tenantA, tenantB, closed] }), headerUsers],
      controllers: [WhoController],
    });

  it('takes the claim, then the query, the header and the cookie', async () => {
    const app = await start();
    const tenantOf = async (headers: Record<string, string>, query = '') =>
      (await app.inject({ method: 'POST', url: `/who${query}`, headers })).json().tenant;
    expect(await tenantOf({ cookie: '__tenant=acme' })).toBe(tenantA.id);
    expect(await tenantOf({ cookie: '__tenant=acme', __tenant: tenantB.id })).toBe(tenantB.id);
    expect(await tenantOf({ __tenant: 'Bolt' }, '?__tenant=Acme')).toBe(tenantA.id);
    expect(await tenantOf({ __tenant: 'Bolt', ...as({ sub: 'u', tenantid: tenantA.id }) })).toBe(
      tenantA.id,
    );
    expect(await tenantOf({ __tenant: 'Bolt', ...as({ sub: 'host user' }) })).toBeNull();
  });

  it('refuses an unknown or inactive tenant, and looks tenants up', async () => {
    const app = await start();
    for (const headers of [{ __tenant: 'nobody' }, as({ sub: 'u', tenantid: closed.id })]) {
      const response = await app.inject({ method: 'POST', url: '/who', headers });
      expect(response.statusCode).toBe(404);
      expect(response.headers['abp-tenant-resolve-error']).toContain('tenant');
    }
    const find = async (path: string) =>
      (await app.inject(`/api/abp/multi-tenancy/tenants/${path}`)).json();
    expect(await find('by-name/acme')).toEqual({
      success: true,
      tenantId: tenantA.id,
      name: 'Acme',
      normalizedName: 'ACME',
      isActive: true,
    });
    expect(await find(`by-id/${closed.id}`)).toMatchObject({ success: true, isActive: false });
    expect(await find('by-id/nonsense')).toMatchObject({ success: false, tenantId: null });
  });
});

describe('authorization', () => {
  @Authorize('Books')
  @Controller('books')
  class BooksController {
    @Get() list() {}
    @Get('edit') @Authorize('Books.Edit') edit() {}
    @Get('open') @AllowAnonymous() open() {}
    @Get('typo') @Authorize('Bokos') typo() {}
  }
  @Controller('plain')
  class PlainController {
    @Get() get() {}
  }
  const books = AuthorizationModule.forFeature({
    name: 'Books',
    permissions: [{ name: 'Books', children: [{ name: 'Books.Edit', side: 'host' }] }],
  });
  const start = async (denyByDefault: boolean) => {
    const app = await startApp({
      imports: [
        AuthorizationModule.forRoot({ denyByDefault }),
        books,
        headerUsers,
        claimPermissions,
      ],
      controllers: [BooksController, PlainController],
    });
    return async (url: string, headers = {}) => (await app.inject({ url, headers })).statusCode;
  };

  it('adds up the permissions of controller and route, on their side only', async () => {
    const status = await start(false);
    const both = ['Books', 'Books.Edit'];
    expect(await status('/books')).toBe(401);
    expect(await status('/books', as({ sub: 'u' }))).toBe(403);
    expect(await status('/books', as({ sub: 'u', can: 'Books' }))).toBe(200);
    expect(await status('/books/edit', as({ sub: 'u', can: 'Books.Edit' }))).toBe(403);
    expect(await status('/books/edit', as({ sub: 'u', can: both }))).toBe(200);
    expect(await status('/books/edit', as({ sub: 'u', can: both, tenantid: tenantA.id }))).toBe(
      403,
    );
    expect(await status('/books/typo', as({ sub: 'u', can: ['Books', 'Bokos'] }))).toBe(500);
    expect([await status('/books/open'), await status('/plain')]).toEqual([200, 200]);
  });

  it('can deny by default', async () => {
    const status = await start(true);
    expect([await status('/plain'), await status('/plain', as({ sub: 'u' }))]).toEqual([401, 200]);
    expect(await status('/books/open')).toBe(200);
  });

  it('refuses a permission that is defined twice', async () => {
    const rival = AuthorizationModule.forFeature({
      name: 'Other',
      permissions: [{ name: 'Books' }],
    });
    await expect(startApp({ imports: [books, rival] })).rejects.toThrow('"Books" is defined twice');
  });
});
