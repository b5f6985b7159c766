import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Browser, type Method } from '../../../projects/server/testing/browser';
import { PASSWORD } from '../../../projects/server/testing/identity';
import { freshEnvironment, spawnSample } from '../testing/sample-api';

const WRITERS = 6;
const FILE_SIZE = 300_000;

/** An order whose every field follows from one number, so that half a write would show. */
function orderOf(n: number) {
  return {
    customerName: `Crash ${n}`,
    product: `Product ${n}`,
    quantity: n,
    unitPrice: n,
    status: 0,
    orderDate: '2026-01-01',
    extraProperties: { Priority: n % 3 },
  };
}

it('loses no acknowledged write, and keeps no half of one, when it is killed', async () => {
  const env = await freshEnvironment();
  const browser = new Browser('');
  const start = async () => {
    const { child, origin } = await spawnSample(env);
    browser.server = origin;
    // Only once: the session is a write that has to survive too.
    if (!browser.cookies.size) await browser.signIn('admin', PASSWORD);
    return child;
  };
  const call = async (path: string, method: Method = 'GET', body?: object) => {
    const answer = await browser.send(method, `/api${path}`, body);
    expect(answer.status).toBe(200);
    return answer.body as {
      id: string;
      totalCount: number;
      items: { id: string; quantity: number }[];
    };
  };
  const content = Buffer.alloc(FILE_SIZE, 'attachment');
  /** The last acknowledged number of each order. */
  const orders = new Map<string, number>();
  const attachments: string[] = [];
  let acknowledged = 0;

  for (const killAt of [41, 103]) {
    const child = await start();
    const exited = once(child, 'exit');
    const write = async (path: string, method: Method, body: object) => {
      const answer = await call(`/app/orders${path}`, method, body);
      if (++acknowledged === killAt) child.kill('SIGKILL');
      return answer.id;
    };
    const writer = async () => {
      while (!child.killed) {
        const id = await write('', 'POST', orderOf(1));
        orders.set(id, 1);
        attachments.push(
          `${id}/attachments/${await write(`/${id}/attachments?fileName=a`, 'POST', content)}`,
        );
        orders.set(await write(`/${id}`, 'PUT', orderOf(2)), 2);
      }
    };
    const ignoreKill = (error: Error) => {
      if (!child.killed || 'matcherResult' in error) throw error;
    };
    await Promise.all(Array.from({ length: WRITERS }, () => writer().catch(ignoreKill)));
    await exited;
  }

  const child = await start();
  const { items } = await call(`/app/orders?filter=Crash&maxResultCount=1000`);
  const found = new Map(items.map(({ id, quantity }) => [id, quantity]));
  for (const [id, n] of orders) expect(found.get(id)).toBeGreaterThanOrEqual(n);
  const listed: string[] = [];
  for (const order of items) {
    expect(order).toMatchObject(orderOf(order.quantity));
    const path = `${order.id}/attachments`;
    listed.push(...(await call(`/app/orders/${path}`)).items.map(({ id }) => `${path}/${id}`));
  }
  expect(listed).toEqual(expect.arrayContaining(attachments));
  const folder = join(env['PERGOLA_DATA_DIR'], 'blobs/host/order-attachments');
  const files = readdirSync(folder);
  expect(files).toEqual(expect.arrayContaining(listed.map((path) => path.split('/')[2])));
  expect(files.filter((name) => !readFileSync(join(folder, name)).equals(content))).toEqual([]);
  expect((await call(`/audit-logging/audit-logs`)).totalCount).toBeGreaterThanOrEqual(acknowledged);

  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([null, 'SIGTERM']);
}, 180_000);
