import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterTest, tempFolder } from '../../../projects/server/testing/test-app';
import { emptyDatabase } from '../../../projects/server/testing/test-database';

const WRITERS = 6;
const FILE_SIZE = 300_000;

interface Server {
  child: ChildProcess;
  api: string;
}

/** Runs the sample API from its source, in a process of its own. */
async function startServer(dataDir: string, url = ''): Promise<Server> {
  const hooks = ['-r', 'ts-node/register/transpile-only', '-r', 'tsconfig-paths/register'];
  const child = spawn(process.execPath, [...hooks, join(__dirname, 'main.ts')], {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: {
      ...process.env,
      PORT: '0',
      PERGOLA_DATA_DIR: dataDir,
      DATABASE_URL: url,
      TS_NODE_PROJECT: join(__dirname, '../../../projects/server/tsconfig.json'),
    },
  });
  afterTest(() => child.kill('SIGKILL') && once(child, 'exit'));
  for await (const output of child.stdout) {
    const [address] = /http:\S+/.exec(String(output)) ?? [];
    if (address) return { child, api: `${address}/api` };
  }
  throw new Error('The server did not start.');
}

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

async function call(url: string, method = 'GET', body?: object) {
  const isFile = Buffer.isBuffer(body);
  const headers = { 'content-type': isFile ? 'application/octet-stream' : 'application/json' };
  const response = await fetch(url, {
    method,
    headers,
    body: isFile ? body : JSON.stringify(body),
  });
  expect(response.status).toBe(200);
  return (await response.json()) as {
    id: string;
    quantity: number;
    totalCount: number;
    items: { id: string; quantity: number }[];
  };
}

it('loses no acknowledged write, and keeps no half of one, when it is killed', async () => {
  const dataDir = tempFolder();
  const { url } = await emptyDatabase();
  const content = Buffer.alloc(FILE_SIZE, 'attachment');
  /** The last acknowledged number of each order. */
  const orders = new Map<string, number>();
  const attachments: string[] = [];
  let acknowledged = 0;

  for (const killAt of [41, 103]) {
    const { child, api } = await startServer(dataDir, url);
    const exited = once(child, 'exit');
    const write = async (path: string, method: string, body: object) => {
      const answer = await call(`${api}/app/orders${path}`, method, body);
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

  const { child, api } = await startServer(dataDir, url);
  const { items } = await call(`${api}/app/orders?filter=Crash&maxResultCount=1000`);
  const found = new Map(items.map(({ id, quantity }) => [id, quantity]));
  for (const [id, n] of orders) expect(found.get(id)).toBeGreaterThanOrEqual(n);
  const listed: string[] = [];
  for (const order of items) {
    expect(order).toMatchObject(orderOf(order.quantity));
    const path = `${order.id}/attachments`;
    listed.push(
      ...(await call(`${api}/app/orders/${path}`)).items.map(({ id }) => `${path}/${id}`),
    );
  }
  expect(listed).toEqual(expect.arrayContaining(attachments));
  const folder = join(dataDir, 'blobs/host/order-attachments');
  const files = readdirSync(folder);
  expect(files).toEqual(expect.arrayContaining(listed.map((path) => path.split('/')[2])));
  expect(files.filter((name) => !readFileSync(join(folder, name)).equals(content))).toEqual([]);
  expect((await call(`${api}/audit-logging/audit-logs`)).totalCount).toBeGreaterThanOrEqual(
    acknowledged,
  );

  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([null, 'SIGTERM']);
}, 180_000);
