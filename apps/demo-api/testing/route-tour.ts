import { serveOpenApi } from '@pergola/server/http';
import type { Browser, Method } from '../../../projects/server/testing/browser';
import { type Admin, PASSWORD } from '../../../projects/server/testing/identity';
import { startSmtp } from '../../../projects/server/testing/smtp';
import type { TestApp } from '../../../projects/server/testing/test-app';
import { type Environment, freshEnvironment, signInAdmin, startSample } from './sample-api';

/** In the name of everything that the owner has, so that a leak shows in any answer. */
export const MARK = 'hostonly';

export interface Visit {
  /** As Fastify has it, such as `GET /api/identity/users/:id`. */
  route: string;
  request: Parameters<Browser['send']>;
}

const png = Buffer.from(`\x89PNG\r\n\x1a\n${MARK}`, 'latin1');
const order = {
  customerName: MARK,
  product: 'P',
  quantity: 1,
  unitPrice: 1,
  status: 0,
  orderDate: '2026-01-01',
};

/** Creates a tenant unless it exists, and opens the mail settings to it. Resolves to its id. */
export async function admitTenant(host: Admin, name: string): Promise<string> {
  const { tenantId } = await host.ok('GET', `/api/abp/multi-tenancy/tenants/by-name/${name}`);
  const id = tenantId ?? (await host.addTenant(name)).id;
  await host.setFeatures(id, { 'SettingManagement.AllowChangingEmailSettings': 'true' });
  return id;
}

/** Gives the owner one of everything. Resolves to their ids, by the path segment that precedes each. */
async function furnish(admin: Admin, host: Admin): Promise<Record<string, string>> {
  const role = await admin.addRole(MARK, 'Orders');
  const user = await admin.addUser(MARK, { roleNames: [MARK] });
  const unit = await admin.addUnit(MARK);
  const type = await admin.ok('POST', '/api/identity/claim-types', { name: MARK });
  const { id: orderId } = await admin.ok('POST', '/api/app/orders', order);
  const file = await admin.ok(
    'POST',
    `/api/app/orders/${orderId}/attachments?fileName=${MARK}`,
    png,
  );
  const tenantId = await admitTenant(host, MARK);
  await host.setFeatures(null, { 'Orders.SupportContact': MARK });
  await admin.ok('POST', '/api/setting-management/emailing', {
    defaultFromAddress: `${MARK}@example.com`,
  });
  await admin.ok('POST', '/api/setting-management/timezone?timezone=Asia/Tokyo');
  const [log] = (await admin.ok('GET', '/api/audit-logging/audit-logs')).items;
  return {
    ...Object.fromEntries(
      ['users', 'members', 'lookup', 'by-id', 'profile-picture'].map((name) => [name, user.id]),
    ),
    roles: role.id,
    tenants: tenantId,
    'organization-units': unit.id,
    'claim-types': type.id,
    orders: orderId,
    attachments: file.id,
    'audit-logs': log.id,
    'by-username': MARK,
    'by-email': user.email,
    'by-name': 'sample',
  };
}

/** One body that is valid for every JSON route, which each ignore the fields that they lack. */
function bodyFor(ids: Record<string, string>, n: number): object {
  const [name, email] = [`visitor${n}`, `visitor${n}@example.com`];
  return {
    ...order,
    ...{ customerName: name, name, userName: name, displayName: name, email, emailAddress: email },
    ...{ userNameOrEmailAddress: name, password: PASSWORD, appName: 'Angular' },
    ...{ currentPassword: PASSWORD, newPassword: `${PASSWORD}!`, resetToken: 'none' },
    ...{ userId: ids['users'], userIds: [ids['users']], roleIds: [ids['roles']] },
    ...{ roleNames: [], claims: [], logins: [], values: {} },
    ...{ adminEmailAddress: email, adminPassword: PASSWORD, defaultFromAddress: email },
    ...{ senderEmailAddress: email, targetEmailAddress: email, subject: name },
    features: [{ name: 'Orders.SupportContact', value: name }],
    permissions: [{ name: 'Orders', isGranted: false }],
  };
}

/** Starts the sample API, and plans a valid request about the host's data, or a new tenant's, for each of its routes. */
export async function planTour(
  env: Environment = {},
  tenant?: string,
): Promise<{ app: TestApp; host: Admin; admin: Admin; visits: Visit[] }> {
  const routes: [Method, string][] = [];
  const app = await startSample(
    { ...(await freshEnvironment()), SMTP_URL: (await startSmtp()).url, ...env },
    (created) => {
      // Before the hook, so that the document's own route is not one of the tour.
      serveOpenApi(created, { title: 'Sample', version: '1' });
      created
        .getHttpAdapter()
        .getInstance()
        .addHook('onRoute', ({ method, url }) => {
          if (method !== 'HEAD') routes.push([method as Method, url]);
        });
    },
  );
  const host = await signInAdmin(app);
  if (tenant) await admitTenant(host, tenant);
  const admin = tenant ? await signInAdmin(app, tenant) : host;
  const ids = await furnish(admin, host);
  const query = `cultureName=en&providerName=R&providerKey=${MARK}&fileName=a&maxResultCount=1000`;
  const visits = routes.map(([method, pattern], n): Visit => {
    const path = pattern.replace(/([\w-]+)\/:\w+/g, (_, segment: string) => {
      if (!ids[segment]) throw new Error(`The tour has no record for ${pattern}.`);
      return `${segment}/${ids[segment]}`;
    });
    const body = /(attachments|profile-picture)$/.test(path) ? png : bodyFor(ids, n);
    const hasBody = method === 'POST' || method === 'PUT';
    return {
      route: `${method} ${pattern}`,
      request: [
        method,
        `${path}?${path.endsWith('/features') ? 'providerName=T' : query}`,
        hasBody ? body : undefined,
      ],
    };
  });
  // Reads first, and last what removes something that the others need, innermost first.
  const rank = ({ route }: Visit): number =>
    route.endsWith('/logout')
      ? 1000
      : route.startsWith('DELETE')
        ? 100 - route.split('/').length
        : route.startsWith('GET')
          ? 0
          : route.includes('permissions')
            ? 1
            : 2;
  return { app, host, admin, visits: visits.sort((a, b) => rank(a) - rank(b)) };
}
