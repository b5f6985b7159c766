import type { Browser, Method } from '../../../projects/server/testing/browser';
import { type Admin, PASSWORD } from '../../../projects/server/testing/identity';
import type { TestApp } from '../../../projects/server/testing/test-app';
import { type Environment, freshEnvironment, signInAdmin, startSample } from './sample-api';

/** In the name of everything that the host has, so that a leak shows in any answer. */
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

/** Gives the host one of everything. Resolves to their ids, by the path segment that precedes each. */
async function furnish(admin: Admin): Promise<Record<string, string>> {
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
  const [log] = (await admin.ok('GET', '/api/audit-logging/audit-logs')).items;
  return {
    ...Object.fromEntries(
      ['users', 'members', 'lookup', 'by-id', 'profile-picture'].map((name) => [name, user.id]),
    ),
    roles: role.id,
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
    permissions: [{ name: 'Orders', isGranted: false }],
  };
}

/** Starts the sample API, and plans a valid request about the host's data for each of its routes. */
export async function planTour(
  env: Environment = {},
): Promise<{ app: TestApp; admin: Admin; visits: Visit[] }> {
  const routes: [Method, string][] = [];
  const app = await startSample({ ...(await freshEnvironment()), ...env }, (created) => {
    created
      .getHttpAdapter()
      .getInstance()
      .addHook('onRoute', ({ method, url }) => {
        if (method !== 'HEAD') routes.push([method as Method, url]);
      });
  });
  const admin = await signInAdmin(app);
  const ids = await furnish(admin);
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
      request: [method, `${path}?${query}`, hasBody ? body : undefined],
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
  return { app, admin, visits: visits.sort((a, b) => rank(a) - rank(b)) };
}
