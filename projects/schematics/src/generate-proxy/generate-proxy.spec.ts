import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { answers, openApi, ref, serve } from '../../testing/proxy-samples';
import { ProxyWorkspace } from '../../testing/proxy-workspace';
import { limits } from './limits';

const Book = {
  type: 'object',
  description: 'Ein Büchlein',
  properties: { title: { type: 'string' }, year: { type: 'integer' } },
};
const books = { '/books': { get: answers(ref('Book')) } };
const shop = openApi({ ...books, '/authors': { get: answers({ type: 'string' }) } }, { Book });

let workspace: ProxyWorkspace;
beforeEach(() => void (workspace = new ProxyWorkspace()));

async function expectRefusal(message: string | RegExp, from: string, ...args: string[]) {
  const before = workspace.files('.');
  await expect(workspace.generate(from, ...args)).rejects.toThrow(message);
  expect(workspace.files('.')).toEqual(before);
}

describe('the files of a proxy', () => {
  it('are the same on a second run, and none on a dry run', async () => {
    expect(await workspace.generate(shop, '--dry-run')).toContain('CREATE src/app/proxy/models.ts');
    expect(workspace.files()).toEqual({});
    await workspace.generate(shop);
    const names = ['authors.service.ts', 'books.service.ts', 'index.ts', 'models.ts'];
    expect(Object.keys(workspace.files())).toEqual(names);
    expect(await workspace.generate(shop)).toContain('Nothing to change.');
  });

  it('follow the API, even after a formatter and git changed them, and spare all others', async () => {
    await workspace.generate(shop);
    await workspace.generate(shop, '--output', 'src/app/proxy/other api', '--api-name', 'Other');
    const before = workspace.files();
    expect(before['other api/books.service.ts']).toContain("apiName = 'Other';");
    for (const name of ['authors.service.ts', 'index.ts']) {
      const text = before[name].replaceAll("'", '"').replaceAll(';', '').replaceAll('\n', '\r\n');
      workspace.write(`src/app/proxy/${name}`, `\uFEFF${text}`);
    }
    workspace.write('src/app/proxy/mine.ts', 'export {};');
    workspace.write('src/app/proxy/copy.ts', before['authors.service.ts']);

    const printed = await workspace.generate(openApi(books, { Book }));
    expect(printed.match(/^[A-Z]{6} .*/gm)?.sort()).toEqual([
      'DELETE src/app/proxy/authors.service.ts',
      'UPDATE src/app/proxy/index.ts',
    ]);
  });

  it('replace one that version 0.2.0 wrote', async () => {
    const written = [
      '// Written by "pergola generate proxy". Do not edit. (v1 536ece4d3421)',
      "export * from './notes.service';",
      '',
    ];
    workspace.write('src/app/proxy/index.ts', written.join('\n'));
    expect(await workspace.generate(shop)).toContain('UPDATE src/app/proxy/index.ts');
  });

  it("never replace a user's file or an edited one", async () => {
    await workspace.generate(shop);
    workspace.write('src/app/proxy/index.ts', 'export {};');
    workspace.write('src/app/proxy/models.ts', workspace.files()['models.ts'].replace('?:', ':'));
    await expectRefusal(/proxy\/index\.ts\n.*proxy\/models\.ts\nMove them away/, 'api.json');
    workspace.write('src/app/proxy/generate-proxy.json', {});
    await expectRefusal("ABP's generator wrote src/app/proxy", 'api.json');
  });

  it.each(['../out', '/tmp/out', 'C:\\out', '.', 'node_modules/x', 'dist/x'])(
    'do not go to %s',
    (output) => expectRefusal('--output must be a folder', 'api.json', '--output', output),
  );
});

describe('reading a document', () => {
  const [json, yaml] = [JSON.stringify(shop, null, 2), stringify(shop)];

  it('gives the same files however it was saved', async () => {
    await workspace.generate(shop);
    const merged = yaml.replace('components:', 'x-object: &object { type: object }\ncomponents:');
    for (const saved of [
      `\uFEFF${json.replaceAll('\n', '\r\n')}`,
      `// Sample\n${json.replace(/\n\}$/, ',\n}')}`,
      Buffer.from(`\uFEFF${json}`, 'utf16le'),
      Buffer.from(`\uFEFF${yaml}`, 'utf16le').swap16(),
      yaml.replaceAll('\n', '\r').normalize('NFD'),
      stringify(shop, { sortMapEntries: (a, b) => (String(a.key) < String(b.key) ? 1 : -1) }),
      merged.replace('      type: object', '      <<: *object'),
    ]) {
      workspace.write('the api.txt', saved);
      expect(await workspace.generate('the api.txt')).toContain('Nothing to change.');
    }
  });

  const laughs = [...'bcdefghijk'].map((name, at) => {
    return `${name}: &${name} { <<: [${Array(9).fill(`*${'abcdefghij'[at]}`).join(', ')}] }`;
  });

  it.each([
    ['a code page', Buffer.from(json, 'latin1'), /api:\d+ is neither UTF-8 nor UTF-16/],
    ['broken JSON', '{\n"openapi": "3.1.0"\n"paths": {}}', 'api:3 is not a JSON object'],
    ['broken YAML', 'openapi: 3.1.0\npaths: {}\npaths: {}', 'api:3 is not valid YAML'],
    ['a web page', '<!doctype html>', 'is a web page'],
    ['an empty file', '', 'neither an OpenAPI document'],
    ['Swagger', 'swagger: "2.0"', 'is OpenAPI 2.0. Convert it'],
    ['no operations', 'openapi: 3.0', 'describes no operations'],
    ['deep nesting', `{"a":${'['.repeat(9000)}${']'.repeat(9000)}}`, 'limit of 100 levels'],
    ['an alias that holds itself', 'a: &a [*a]', 'limit of 100 levels'],
    ['aliases that multiply', ['a: &a { x: 1 }', ...laughs].join('\n'), 'Excessive alias count'],
  ])('refuses %s', (_, saved, message) => {
    workspace.write('api', saved);
    return expectRefusal(message, 'api');
  });

  it('refuses what is no file', async () => {
    await expectRefusal('missing.json could not be read: there is no such file', 'missing.json');
    await expectRefusal('it is not a file', '.');
  });

  it("follows references to files in the document's folder, and to no others", async () => {
    const asked: unknown[] = [];
    const origin = await serve(({ url }, response) => void response.end(String(asked.push(url))));
    const secret = { properties: { secret: { type: 'string' } } };
    for (const path of ['secret.json', 'api/.hidden/secret.json', 'api/secret.txt'])
      workspace.write(path, secret);
    symlinkSync(join(workspace.folder, 'secret.json'), join(workspace.folder, 'api/link.json'));
    const refused = [
      '../secret.json',
      '%2e%2e/secret.json',
      'link.json',
      '.hidden/secret.json',
      'secret.txt',
    ];
    refused.push(
      join(workspace.folder, 'secret.json'),
      `${origin}/a.json`,
      'none.json',
      'http://[',
      '#/%',
    );
    const properties = Object.fromEntries(refused.map(($ref, at) => [`p${at}`, { $ref }]));
    workspace.write(
      'api/my parts/book.yaml',
      stringify({
        properties: { shelf: { $ref: '../api.json#/components/schemas/Shelf' }, ...properties },
      }),
    );
    const Shelf = { type: 'array', items: { $ref: 'my parts/book.yaml' } };
    workspace.write(
      'api/api.json',
      openApi({ '/books': { get: answers(ref('Shelf')) } }, { Shelf }),
    );

    const printed = await workspace.generate('api/api.json');
    expect(printed.match(/my parts\/book\.yaml#\/properties\/p\d: .* not followed/g)).toHaveLength(
      refused.length,
    );
    expect(workspace.files()['models.ts']).toMatch(
      /interface Book \{[^}]+shelf\?: Shelf;[^]*Shelf = Book\[\]/,
    );
    expect(workspace.files()['models.ts']).not.toContain('secret');
    expect(asked).toEqual([]);
  });

  it("downloads from the document's folder on its host, and from nowhere else", async () => {
    const asked: unknown[] = [];
    const other = await serve(({ url }, response) => void response.end(String(asked.push(url))));
    const anyOf = ['book.json', '../admin.json', '..%2Fadmin.json', `${other}/v1/book.json`].map(
      ($ref) => ({ $ref }),
    );
    const redirects: Record<string, string> = {
      '/v1/old': 'api',
      '/away': other,
      '/loop': '/loop',
    };
    const files: Record<string, object> = {
      '/v1/api': openApi({ '/books': { get: answers({ anyOf }) } }),
      '/v1/book.json': Book,
    };
    const origin = await serve(({ url = '' }, response) => {
      asked.push(url);
      if (redirects[url]) response.writeHead(302, { location: redirects[url] }).end();
      else response.writeHead(files[url] ? 200 : 404).end(JSON.stringify(files[url]));
    });

    expect((await workspace.generate(`${origin}/v1/old`)).match(/not followed/g)).toHaveLength(3);
    await expectRefusal(`it redirects to ${other}`, `${origin}/away`);
    await expectRefusal('the server answered 404', `${origin}/api/abp/api-definition`);
    expect(asked).toEqual([
      '/v1/old',
      '/v1/api',
      '/v1/book.json',
      '/away',
      '/api/abp/api-definition?includeTypes=true',
    ]);
    await expectRefusal('it redirects too often', `${origin}/loop`);
  });

  it('gives up on a server that sends too much, or nothing', async () => {
    const origin = await serve(
      ({ url }, response) => url === '/large' && response.write(' '.repeat(2 ** 21)),
    );
    jest.replaceProperty(limits, 'megabytes', 1);
    await expectRefusal('larger than the limit of 1 MB', `${origin}/large`);
    jest.replaceProperty(limits, 'seconds', 0.05);
    await expectRefusal('longer than the limit of 0.05 seconds', `${origin}/silent`);
  });
});
