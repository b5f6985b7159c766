import { ContainerClient } from '@azure/storage-blob';
import {
  BlobContainer,
  BlobStoringModule,
  type BlobStoringOptions,
  FileSystemBlobProvider,
} from '@pergola/server/blob-storing';
import { AzureBlobProvider } from '@pergola/server/blob-storing-azure';
import { DatabaseBlobModule, DatabaseBlobProvider } from '@pergola/server/blob-storing-database';
import { CurrentTenant, CurrentUserModule } from '@pergola/server/current-user';
import { DatabaseModule, UnitOfWorkManager } from '@pergola/server/data';
import fc from 'fast-check';
import { randomUUID } from 'node:crypto';
import { createReadStream, readdirSync, utimesSync } from 'node:fs';
import { join, relative } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gate, startApp, tempFolder, tenantA, tenantB } from '../../testing/test-app';
import { emptyDatabase } from '../../testing/test-database';

class Pictures extends BlobContainer {}

const MIB = 1024 * 1024;
const replace = { overrideExisting: true };
const bytes = (text: string) => Buffer.from(text);
const azure = process.env['PERGOLA_TEST_AZURE'];

const providers: Record<string, () => BlobStoringOptions['provider']> = {
  'file system': () => new FileSystemBlobProvider({ basePath: tempFolder() }),
  database: () => DatabaseBlobProvider,
  ...(azure && {
    Azure: () =>
      new AzureBlobProvider({
        client: new ContainerClient(azure, randomUUID()),
        createContainerIfNotExists: true,
      }),
  }),
};

async function start(options: BlobStoringOptions) {
  const usesDatabase = options.provider === DatabaseBlobProvider;
  const app = await startApp({
    imports: [
      ...(usesDatabase ? [DatabaseModule.forRoot(await emptyDatabase()), DatabaseBlobModule] : []),
      CurrentUserModule,
      BlobStoringModule.forRoot(options),
      BlobStoringModule.forFeature({ type: Pictures, name: 'pictures', maxSize: 10 }),
    ],
  });
  return {
    app,
    blobs: app.get(BlobContainer),
    pictures: app.get(Pictures),
    tenant: app.get(CurrentTenant),
  };
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort();
}

describe.each(Object.entries(providers))('BLOBs on the %s provider', (_name, provider) => {
  it('saves, reads, replaces and deletes', async () => {
    const { blobs } = await start({ provider: provider() });
    expect([await blobs.getOrNull('a'), await blobs.exists('a'), await blobs.delete('a')]).toEqual([
      null,
      false,
      false,
    ]);
    await expect(blobs.get('a')).rejects.toMatchObject({ code: 'Pergola:BlobNotFound' });
    expect(await blobs.save('a', bytes('one'))).toBe(3);
    await expect(blobs.save('a', bytes('two'))).rejects.toMatchObject({
      code: 'Pergola:BlobAlreadyExists',
    });
    expect(await blobs.getAllBytes('a')).toEqual(bytes('one'));
    await blobs.save('a', bytes(''), replace);
    expect(await blobs.getAllBytesOrNull('a')).toEqual(bytes(''));
    expect([await blobs.delete('a'), await blobs.getAllBytesOrNull('a')]).toEqual([true, null]);
    for (const name of ['d/é 😀.txt', "%2e%2e/x'?#&=+", 'x%2Fy']) {
      await blobs.save(name, bytes(name));
      expect(await blobs.getAllBytes(name)).toEqual(bytes(name));
    }
    expect([await blobs.exists('x/y'), await blobs.getOrNull('d')]).toEqual([false, null]);
  });

  it('keeps containers and tenants apart', async () => {
    const { blobs, pictures, tenant } = await start({
      provider: provider(),
      containers: { pictures: { isMultiTenant: false } },
    });
    await tenant.change(tenantA, () => blobs.save('a', bytes('of A')));
    await tenant.change(tenantA, () => pictures.save('a', bytes('shared')));
    expect([
      await blobs.exists('a'),
      await tenant.change(tenantB, () => blobs.delete('a')),
    ]).toEqual([false, false]);
    expect(await tenant.change(tenantA, () => blobs.getAllBytes('a'))).toEqual(bytes('of A'));
    expect(await tenant.change(tenantB, () => pictures.getAllBytes('a'))).toEqual(bytes('shared'));
  });

  it('leaves the old content, or none, when a write fails or is too large', async () => {
    const { blobs, pictures } = await start({ provider: provider() });
    async function* broken() {
      yield Buffer.alloc(5 * MIB);
      throw new Error('Connection lost');
    }
    await blobs.save('old', bytes('old'));
    await expect(blobs.save('old', broken(), replace)).rejects.toThrow('Connection lost');
    await expect(blobs.save('new', broken())).rejects.toThrow('Connection lost');
    await expect(blobs.save('new', createReadStream(join(tempFolder(), 'none')))).rejects.toThrow(
      'ENOENT',
    );
    expect([await blobs.getAllBytes('old'), await blobs.exists('new')]).toEqual([
      bytes('old'),
      false,
    ]);

    await pictures.save('a', Buffer.alloc(10));
    await expect(pictures.save('a', Buffer.alloc(11), replace)).rejects.toMatchObject({
      code: 'Pergola:BlobTooLarge',
    });
    expect(await pictures.getAllBytes('a')).toHaveLength(10);
  });

  it('lets one of several racing writers win, whole', async () => {
    const { blobs } = await start({ provider: provider() });
    const contents = [1, 2, 3, 4].map((fill) => Buffer.alloc(MIB + fill, fill));
    for (const overrideExisting of [false, true]) {
      const all = gate();
      let waiting = contents.length;
      async function* inStep(content: Buffer) {
        yield content.subarray(0, 1000);
        if (--waiting === 0) all.open();
        await all.opened;
        yield content.subarray(1000);
      }
      const results = await Promise.allSettled(
        contents.map((each) => blobs.save('a', inStep(each), { overrideExisting })),
      );
      const winners = contents.filter((_, index) => results[index].status === 'fulfilled');
      const stored = await blobs.getAllBytes('a');
      expect(winners.some((winner) => winner.equals(stored))).toBe(true);
      if (!overrideExisting) expect(winners).toHaveLength(1);
    }
  });

  it('streams the content that a reader opened, whatever replaces it', async () => {
    const { blobs } = await start({ provider: provider() });
    const content = Buffer.alloc(5 * MIB, 'seven b');
    await blobs.save('a', content);
    const stream = await blobs.get('a');
    await blobs.save('a', bytes('new'), replace);
    expect(stream.readableLength).toBeLessThan(MIB);
    expect((await buffer(stream)).equals(content)).toBe(true);
  });
});

describe('the database provider', () => {
  it('takes part in the current transaction', async () => {
    const { app, blobs } = await start({ provider: DatabaseBlobProvider });
    await blobs.save('kept', bytes('kept'));
    await app.get(UnitOfWorkManager).run(async (unit) => {
      await blobs.save('new', bytes('new'));
      await blobs.delete('kept');
      expect(await blobs.getAllBytes('new')).toEqual(bytes('new'));
      await unit.rollback();
    });
    expect([await blobs.exists('new'), await blobs.getAllBytes('kept')]).toEqual([
      false,
      bytes('kept'),
    ]);
  });
});

describe('the file system provider', () => {
  it('follows the path rule, or the one that it is given', async () => {
    const basePath = tempFolder({ '.staging/stale': '', '.staging/fresh': '' });
    utimesSync(join(basePath, '.staging/stale'), 0, 0);
    const flat = new FileSystemBlobProvider({ basePath, appendContainerNameToBasePath: false });
    const { blobs, pictures, tenant } = await start({
      provider: new FileSystemBlobProvider({ basePath }),
      containers: { pictures: { provider: flat } },
    });
    await blobs.save('a/b.txt', bytes(''));
    await tenant.change(tenantA, () => blobs.save('c', bytes('')));
    await pictures.save('d', bytes(''));
    const custom = new FileSystemBlobProvider({
      basePath,
      calculatePath: ({ name }) => name.replace('up', '..'),
    });
    const other = (await start({ provider: custom })).blobs;
    await other.save('e', bytes(''));
    await expect(other.save('up/e', bytes(''))).rejects.toThrow('outside the basePath');
    for (const name of ['a', 'a/b.txt/c']) {
      await expect(blobs.save(name, bytes(''), replace)).rejects.toMatchObject({
        code: 'Pergola:BlobNameConflict',
      });
    }
    expect(filesIn(basePath)).toEqual([
      '.staging/fresh',
      'e',
      'host/d',
      'host/default/a/b.txt',
      `tenants/${tenantA.id}/default/c`,
    ]);
  });

  it('keeps any name inside its container, or refuses it', async () => {
    const root = tempFolder();
    const { blobs, tenant } = await start({
      provider: new FileSystemBlobProvider({ basePath: join(root, 'a/b/c') }),
    });
    const unit = fc.constantFrom(
      '..',
      '.',
      '/',
      '/',
      '\\',
      'a',
      'b',
      ' ',
      '\0',
      'C:',
      'x'.repeat(200),
    );
    const staysInside = async (name: string) => {
      try {
        await blobs.save(name, bytes(name));
      } catch (error) {
        expect(error).toMatchObject({
          code: expect.stringMatching(/InvalidBlobName|BlobNameConflict/),
        });
        return;
      }
      expect(filesIn(root)).toEqual([`a/b/c/host/default/${name}`]);
      await blobs.delete(name);
    };
    await fc.assert(fc.asyncProperty(fc.string({ unit, maxLength: 5 }), staysInside), {
      seed: 1,
      numRuns: 400,
    });
    await expect(tenant.change({ id: '../host' }, () => blobs.exists('a'))).rejects.toThrow(
      'tenant id',
    );
  });
});

describe('BLOB names', () => {
  it('are refused on every provider if Azure cannot take them', async () => {
    const { blobs } = await start({
      provider: new FileSystemBlobProvider({ basePath: tempFolder() }),
    });
    const nested = (parts: number) => Array(parts).fill('a').join('/');
    expect(await blobs.save(nested(50), bytes('deep'))).toBe(4);
    await expect(blobs.exists(nested(51))).rejects.toThrow('more than 50 parts');
    for (const name of ['\uE000', '\uFFFE']) {
      await expect(blobs.exists(name)).rejects.toThrow('private-use character or a noncharacter');
    }
  });
});

describe('container options', () => {
  it('refuses unknown, nested and duplicate containers', async () => {
    await expect(start({ containers: { picturs: {} } })).rejects.toThrow('no container "picturs"');
    const named = (name: string) =>
      startApp({ imports: [BlobStoringModule.forFeature({ type: Pictures, name })] });
    await expect(named('default/inner')).rejects.toThrow('would lie inside');
    await expect(named('default')).rejects.toThrow('defined twice');
    await expect(named('../up')).rejects.toThrow('container name');
  });
});
