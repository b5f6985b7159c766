import { MikroORM } from '@mikro-orm/core';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { startApp, tempFolder } from '../../../../projects/server/testing/test-app';
import { emptyDatabase } from '../../../../projects/server/testing/test-database';
import { AppModule } from '../app.module';
import type { OrderDto } from './order.dto';

const ORDERS = '/api/app/orders';
const binary = { 'content-type': 'application/octet-stream' };
const input = {
  customerName: 'Test customer',
  product: 'Test product',
  quantity: 3,
  unitPrice: 19.99,
  orderDate: '2026-01-31',
};

async function start() {
  const dataDir = tempFolder();
  const app = await startApp({
    imports: [AppModule.forRoot({ dataDir, url: (await emptyDatabase()).url })],
  });
  const send = (method: 'POST' | 'PUT' | 'DELETE', url: string, payload?: object, headers = {}) =>
    app.inject({ method, url, payload, headers });
  const get = async (url: string, headers = {}) => (await app.inject({ url, headers })).json();
  const create = async (): Promise<OrderDto> => (await send('POST', ORDERS, input)).json();
  return { app, dataDir, send, get, create };
}

describe('the sample API', () => {
  it('lists, filters and sorts the sample orders, and sums them up', async () => {
    const { get } = await start();
    const list = async (query: string): Promise<OrderDto[]> =>
      (await get(`${ORDERS}?maxResultCount=1000&${query}`)).items;
    const all = await list('');
    expect([all.length, (await get(ORDERS)).items.length]).toEqual([120, 10]);
    const descending = (values: number[]) =>
      expect(values).toEqual([...values].sort((a, b) => b - a));
    descending((await list('sorting=total desc')).map(({ total }) => total));
    descending((await list('sorting=unitPrice desc')).map(({ unitPrice }) => unitPrice));
    descending(
      (await list('sorting=Priority desc')).map((order) =>
        Number(order.extraProperties['Priority']),
      ),
    );
    expect(await list('filter=BENCH&status=2')).toEqual(
      all.filter((o) => o.product === 'Sample bench' && o.status === 2),
    );

    const summary = await get(`${ORDERS}/summary`);
    const revenue = all
      .filter(({ status }) => status !== 3)
      .reduce((sum, { total }) => sum + total, 0);
    expect([summary.orderCount, summary.revenue, summary.topProducts.length]).toEqual([
      120,
      revenue,
      5,
    ]);
    expect(summary.byStatus).toMatchObject(
      [0, 1, 2, 3].map((status) => ({
        status,
        count: all.filter((order) => order.status === status).length,
      })),
    );
    expect(await get(`${ORDERS}/summary`, { __tenant: 'sample' })).toMatchObject({
      orderCount: 0,
      byMonth: [],
    });
  });

  it('creates, edits and deletes an order, and audits that', async () => {
    const { send, get, create } = await start();
    const order = await create();
    const url = `${ORDERS}/${order.id}`;
    expect(order).toMatchObject({
      ...input,
      total: 59.97,
      status: 0,
      extraProperties: { Priority: 1 },
    });

    const extraProperties = { Priority: 2, Undefined: 'dropped' };
    const shipped = (await send('PUT', url, { ...order, status: 2, extraProperties })).json();
    expect([shipped.extraProperties, await get(url)]).toEqual([{ Priority: 2 }, shipped]);
    expect((await send('PUT', url, order)).statusCode).toBe(409);
    const refused = await send('PUT', url, { ...shipped, status: 3 }, { 'accept-language': 'de' });
    expect([refused.statusCode, refused.json().error.message]).toEqual([
      403,
      expect.stringContaining('von Test customer'),
    ]);
    const invalid = await send('PUT', url, { ...shipped, extraProperties: { Priority: 9 } });
    expect(invalid.json().error.validationErrors).toMatchObject([{ members: ['Priority'] }]);
    expect((await send('PUT', url, { ...input, status: 2 })).json().extraProperties).toEqual({
      Priority: 2,
    });

    expect((await send('DELETE', url, undefined, { __tenant: 'sample' })).statusCode).toBe(204);
    expect((await get(url)).id).toBe(order.id);
    expect((await send('DELETE', url)).statusCode).toBe(204);
    expect((await get(url)).error.code).toBe('Pergola:EntityNotFound');
    const { items } = await get('/api/audit-logging/audit-logs?sorting=executionTime');
    expect(items).toMatchObject(
      [200, 200, 409, 403, 400, 200, 204].map((httpStatusCode) => ({
        httpStatusCode,
        userName: 'admin',
      })),
    );
  });

  it('keeps attachments under any file name, up to the limit', async () => {
    const { app, dataDir, send, get, create } = await start();
    const url = `${ORDERS}/${(await create()).id}/attachments`;
    const stored = () => readdirSync(join(dataDir, 'blobs/host/order-attachments'));
    const upload = (fileName: string) =>
      send('POST', `${url}?${new URLSearchParams({ fileName })}`, Buffer.from('content'), binary);
    const attachment = (await upload('../ü "a"\r\nx: y.html')).json();
    expect([await get(url), stored()]).toEqual([{ items: [attachment] }, [attachment.id]]);
    const download = await app.inject(`${url}/${attachment.id}`);
    expect([download.body, download.headers['x']]).toEqual(['content', undefined]);
    expect(download.headers['content-disposition']).toMatch(/^attachment;.*%C3%BC/);
    expect(
      (await app.inject(`${ORDERS}/${(await create()).id}/attachments/${attachment.id}`))
        .statusCode,
    ).toBe(404);
    expect((await send('POST', `${url}?fileName=a`, {})).statusCode).toBe(415);
    await send('DELETE', `${url}/${attachment.id}`);
    expect([await get(url), stored()]).toEqual([{ items: [] }, []]);

    const answers = await Promise.all(Array.from({ length: 23 }, () => upload('same.txt')));
    expect([
      answers.filter(({ statusCode }) => statusCode === 403).length,
      stored().length,
    ]).toEqual([3, 20]);
  });

  it('refuses an oversized upload before its end, whether or not it states its length', async () => {
    const { app, get, create } = await start();
    await app.listen(0, '127.0.0.1');
    const path = `${ORDERS}/${(await create()).id}/attachments`;
    const url = `${await app.getUrl()}${path}?fileName=big`;
    for (const [length, sent] of [
      [{ 'content-length': 1e9 }, 1],
      [{}, 10 * 1024 * 1024 + 1],
    ] as const) {
      const upload = request(url, { method: 'POST', headers: { ...binary, ...length } });
      upload.write(Buffer.alloc(sent));
      const [response] = await once(upload, 'response');
      expect([response.statusCode, await json(response)]).toMatchObject([
        413,
        { error: { code: 'Pergola:BlobTooLarge' } },
      ]);
      upload.destroy();
    }
    expect(await get(path)).toEqual({ items: [] });
  });

  it('tells the shell what it needs, and reports a lost database', async () => {
    const { app, get } = await start();
    const { auth, objectExtensions } = await get('/api/abp/application-configuration');
    expect(auth.grantedPolicies).toMatchObject({ Orders: true, 'Orders.Delete': true });
    expect(objectExtensions.modules.Orders.entities.Order.properties.Priority.type).toBe(
      'Orders.Priority',
    );
    expect(objectExtensions.enums['Orders.Priority'].fields).toContainEqual({
      name: 'High',
      value: 2,
    });
    const { resources } = await get('/api/abp/application-localization?cultureName=de');
    expect(resources.Orders.texts).toMatchObject({ Orders: 'Bestellungen', Priority: 'Priorität' });

    expect(await get('/health')).toEqual({ status: 'healthy', checks: { database: 'healthy' } });
    await app.get(MikroORM).close();
    expect((await app.inject('/health')).statusCode).toBe(503);
  });
});
