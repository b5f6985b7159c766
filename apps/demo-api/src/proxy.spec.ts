import { serveOpenApi } from '@pergola/server/http';
import { ProxyWorkspace } from '../../../projects/schematics/testing/proxy-workspace';
import { freshEnvironment, signInAdmin, startSample } from '../testing/sample-api';

describe('a proxy that is generated from the running sample API', () => {
  it('compiles, and creates, lists, edits, uploads, downloads and deletes', async () => {
    const app = await startSample(await freshEnvironment(), (created) =>
      serveOpenApi(created, { title: 'Sample', version: '1' }),
    );
    await app.listen(0, '127.0.0.1');
    const origin = await app.getUrl();
    const workspace = new ProxyWorkspace();
    const report = await workspace.generate(`${origin}/swagger/v1/swagger.json`);
    expect(report).not.toContain('not fully typed');

    const results = await workspace.call(
      origin,
      `const [orders, files] = [service(proxy.OrdersService), service(proxy.AttachmentsService)];
      const sample = { customerName: 'Ünal & Co', product: 'Sample', unitPrice: 2.5, orderDate: '2026-01-02' };
      const { id, concurrencyStamp } = await get(orders.create({ ...sample, quantity: 1 }));
      await get(orders.update(id, { ...sample, quantity: 4, status: 1, concurrencyStamp }));
      const page = await get(orders.getList({ filter: 'Ünal & Co', maxResultCount: 5 }));
      const file = await get(files.upload(id, new Blob(['Sample text']), { fileName: 'a b.txt' }));
      const text = await (await get(files.download(id, file.id))).text();
      await get(orders.delete(id));
      const status = await get(orders.get(id)).catch((error: { status: number }) => error.status);
      const admin = await get(service(proxy.UsersService).findByName('admin'));
      const surname: string | null = admin.surname;
      const zone: string = await get(service(proxy.TimeZoneService).get());
      return [page.items.map(({ total }) => total), file.fileName, text, status, admin.userName, surname, zone];`,
      (await signInAdmin(origin)).session,
    );
    expect(results).toEqual([[10], 'a b.txt', 'Sample text', 404, 'admin', null, 'Unspecified']);
  }, 120_000);
});
