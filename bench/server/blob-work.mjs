// A large BLOB, up and down again.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { Readable } from 'node:stream';
import { medians, report, startServer } from './harness.mjs';

const MIB = 1024 * 1024;
const SIZE_IN_MIB = 1024;
const chunk = randomBytes(MIB);

/** Resolves to the number of bytes in the response. */
async function transfer({ origin, headers }, method, chunks) {
  const call = request(`${origin}/blob`, {
    method,
    headers: { ...headers, 'content-type': 'application/octet-stream' },
  });
  Readable.from(Array(chunks).fill(chunk)).pipe(call);
  const [response] = await once(call, 'response');
  assert.ok(response.statusCode < 300, `${method} gave ${response.statusCode}`);
  let size = 0;
  await once(
    response.on('data', (data) => (size += data.length)),
    'end',
  );
  return size;
}

export async function largeBlob(config) {
  const servers = [await startServer('pergola', config)];
  for (const isTuned of [false, true])
    servers.push(await startServer('fastify', { ...config, isTuned }));
  const before = await servers[0].memory();
  const upAndDown = async (server) => {
    const start = performance.now();
    await transfer(server, 'PUT', SIZE_IN_MIB);
    assert.equal(await transfer(server, 'GET', 0), SIZE_IN_MIB * MIB);
    const seconds = (performance.now() - start) / 1000;
    // The next one must not pay for this one's file.
    for (const name of ['plain', 'host'])
      rmSync(join(config.folder, name), { recursive: true, force: true });
    if (process.platform !== 'win32') execFileSync('sync');
    return (2 * SIZE_IN_MIB) / seconds;
  };
  const [pergola, plain, tuned] = await medians(servers, upAndDown, { warmUps: 0 });
  const figures = { Pergola: pergola, 'plain copy': plain, 'tuned copy': tuned };
  report('1 GiB up and down', 'MiB/s', figures, 0.8);
  const growth = ((await servers[0].memory()).peak - before.now) / 1e6;
  console.log(
    `Its peak memory: ${Math.round(growth)} MB more than at rest (target under 100: ${growth < 100 ? 'met' : 'MISSED'})`,
  );
  for (const server of servers) await server.stop();
}
