import { Controller, Get, Module } from '@nestjs/common';
import { VirtualFiles, VirtualFilesModule } from '@pergola/server/virtual-files';
import fc from 'fast-check';
import { symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { startApp, tempFolder } from '../../testing/test-app';

const { forFeature, forRoot } = VirtualFilesModule;

describe('virtual files', () => {
  it('lets later sets and then the app override, and merges directories', async () => {
    const folder = tempFolder({ 'a.txt': 'first', 'b.txt': 'first', 'c.txt': 'first' });
    @Module({ imports: [forFeature({ name: 'first', folder, mount: '/x/y' })] })
    class FirstModule {}
    const app = await startApp({
      imports: [
        forRoot({ folder: tempFolder({ 'x/y/c.txt': 'app' }) }),
        FirstModule,
        forFeature({
          name: 'second',
          files: { 'x/y/b.txt': 'second', '/x/y/c.txt': 'second', 'x/y/d/e': '' },
        }),
      ],
    });
    const files = app.get(VirtualFiles);
    const read = async (path: string) => (await files.find(path))?.readText();
    expect(
      await Promise.all(['/x/y/a.txt', 'x/y/b.txt', '/x/./z/../y/c.txt', '/x/y'].map(read)),
    ).toEqual(['first', 'second', 'app', undefined]);
    expect((await files.list('/x/y')).map(({ name }) => name)).toEqual([
      'a.txt',
      'b.txt',
      'c.txt',
      'd',
    ]);
    expect(await files.list('/x')).toEqual([{ name: 'y', path: '/x/y', isDirectory: true }]);
  });

  it('never reads outside a set’s folder', async () => {
    const root = tempFolder({
      secret: 'secret',
      'set/a/secret': 'inside',
      'set-2/secret': 'secret',
    });
    symlinkSync(join(root, 'set-2'), join(root, 'set/link'), 'junction');
    const files = (await startApp({ imports: [forRoot({ folder: join(root, 'set') })] })).get(
      VirtualFiles,
    );
    const part = fc.constantFrom('..', '.', '', 'a', 'link', 'set-2', '..\\', '\0', root);
    const staysInside = async (parts: string[]) =>
      (await (await files.find([...parts, 'secret'].join('/')))?.readText()) !== 'secret';
    await fc.assert(fc.asyncProperty(fc.array(part, { maxLength: 4 }), staysInside), {
      seed: 1,
      numRuns: 500,
    });
    expect((await files.list('/')).map(({ name }) => name)).toEqual(['a']);
  });

  it('serves the public directory with ETags, live from a development folder', async () => {
    @Controller()
    class RouteController {
      @Get('route.txt') get() {
        return 'route';
      }
    }
    const live = tempFolder({
      'www/é.css': 'one',
      'www/route.txt': 'file',
      'www/.env': 'x',
      private: 'x',
    });
    const app = await startApp({
      imports: [
        forFeature({ name: 'theme', files: { 'www/é.css': 'shipped' } }),
        forRoot({ publicDirectory: '/www', developmentFolders: { theme: live } }),
      ],
      controllers: [RouteController],
    });
    const url = '/%C3%A9.css?v=1';
    const first = await app.inject(url);
    expect([first.body, first.headers['content-type']]).toEqual(['one', 'text/css; charset=utf-8']);
    const again = () =>
      app.inject({ url, headers: { 'if-none-match': `"x", ${first.headers.etag}` } });
    expect((await again()).statusCode).toBe(304);
    expect((await app.inject({ method: 'HEAD', url })).headers['content-length']).toBe('3');
    writeFileSync(join(live, 'www/é.css'), 'changed');
    expect((await again()).body).toBe('changed');
    expect((await app.inject('/route.txt')).body).toBe('route');

    // Over a socket, because inject() would resolve the dots itself.
    await app.listen(0, '127.0.0.1');
    const { port } = new URL(await app.getUrl());
    for (const path of ['/../private', '/%2e%2e/private', '/..%2fprivate', '/.env', '/', '/%zz']) {
      const status = await new Promise((resolve) =>
        get({ host: '127.0.0.1', port, path, agent: false }, (response) =>
          resolve(response.resume().statusCode),
        ),
      );
      expect([path, status]).toEqual([path, path === '/%zz' ? 400 : 404]);
    }
  });

  it('refuses a missing folder and an unknown set', async () => {
    const folder = join(tempFolder(), 'missing');
    await expect(startApp({ imports: [forFeature({ name: 'a', folder })] })).rejects.toThrow(
      'does not exist',
    );
    await expect(
      startApp({ imports: [forRoot({ developmentFolders: { a: folder } })] }),
    ).rejects.toThrow('no file set "a"');
  });
});
