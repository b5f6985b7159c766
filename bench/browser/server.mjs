// Serves a built app with Brotli on loopback, and answers as a small ABP back end.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { brotliCompressSync } from 'node:zlib';
import mime from 'mime-types';
import { root } from '../../tools/packages.mjs';

const culture = (name) => ({
  name,
  cultureName: name,
  uiCultureName: name,
  displayName: name,
  twoLetterIsoLanguageName: name,
  isRightToLeft: false,
  dateTimeFormat: { shortDatePattern: 'yyyy-MM-dd', shortTimePattern: 'HH:mm' },
});

const labels = Object.fromEntries([
  ...'Home Second Books Customers Orders Reports Settings New Delete Deleted Saved Sure'
    .split(' ')
    .map((word) => [word, word]),
  ...Array.from({ length: 20 }, (_, i) => [`Parent${i}`, `Parent ${i}`]),
]);

const bookOf = (id) => ({
  id,
  title: `Sample book ${id}`,
  shelf: `Shelf ${id % 40}`,
  code: `B-${(id * 7919) % 100_000}`,
  pages: 100 + (id % 700),
  price: 5 + (id % 90) / 2,
});

const api = {
  '/api/books': (query) => ({
    totalCount: 5000,
    items: Array.from({ length: Number(query.get('maxResultCount')) }, (_, i) =>
      bookOf(Number(query.get('skipCount')) + i + 1),
    ),
  }),
  '/api/abp/application-configuration': () => ({
    localization: {
      values: {},
      resources: {},
      languages: ['en', 'de'].map(culture),
      currentCulture: culture('en'),
      defaultResourceName: 'Bench',
    },
    auth: { grantedPolicies: {} },
    setting: { values: {} },
    features: { values: {} },
    globalFeatures: { enabledFeatures: [] },
    currentUser: { isAuthenticated: false, roles: [] },
    multiTenancy: { isEnabled: false },
    currentTenant: { isAvailable: false },
    timing: { timeZone: { iana: {}, windows: {} } },
    clock: { kind: 'Unspecified' },
    objectExtensions: { modules: {}, enums: {} },
  }),
  '/api/abp/application-localization': (query) => ({
    currentCulture: culture(query.get('cultureName')),
    resources: {
      Bench: {
        texts: { ...labels, Text: `Text in ${query.get('cultureName')}` },
        baseResources: [],
      },
    },
  }),
};

/** Starts a server for `dist/<app>` on a free port. */
export async function serve(app) {
  const folder = `${root}dist/${app}/browser`;
  if (!existsSync(folder)) throw new Error(`${folder} is missing: run the "build" step first.`);
  const compressed = new Map();
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    const send = (type, read) => {
      if (!compressed.has(request.url)) compressed.set(request.url, brotliCompressSync(read()));
      const body = compressed.get(request.url);
      const headers = { 'content-encoding': 'br', 'content-length': body.length };
      return response.writeHead(200, { 'content-type': type, ...headers }).end(body);
    };
    if (api[pathname]) {
      return send('application/json', () => JSON.stringify(api[pathname](searchParams)));
    }
    const file = folder + (pathname.includes('.') ? pathname : '/index.html');
    if (!existsSync(file)) return response.writeHead(404).end();
    return send(mime.lookup(file), () => readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    stop: () => server.close().closeAllConnections(),
  };
}
