// Serves a built app on a loopback port: `node tools/serve.mjs demo 4400`. The sample app gets a
// sample API of its own, on fresh data.
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { root } from './packages.mjs';
import { startSampleApi } from './sample-api.mjs';

const [name, port] = process.argv.slice(2);
const files = sirv(`${root}dist/${name}/browser`, { single: true, dev: true });

async function startApi() {
  const dataDir = mkdtempSync(join(tmpdir(), 'pergola-sample-'));
  const started = startSampleApi(dataDir);
  process.on('exit', () => rmSync(dataDir, { recursive: true, force: true, maxRetries: 3 }));
  return new URL(await started);
}

const api = name === 'demo' ? await startApi() : undefined;

const server = createServer((incoming, outgoing) => {
  const { url: path, method, headers } = incoming;
  if (!api || !path.startsWith('/api/')) return files(incoming, outgoing);
  const forwarded = request(
    { host: api.hostname, port: api.port, path, method, headers },
    (answer) => answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
  );
  incoming.pipe(forwarded.on('error', () => outgoing.destroy()));
});
server.listen(Number(port), '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${server.address().port}`),
);
