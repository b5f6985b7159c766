// The floor: bare Fastify with the database's driver, and a plain stream copy.
import Fastify from 'fastify';
import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { announce, config } from './serve';
import { configure } from './sqlite-settings';

/* eslint-disable @typescript-eslint/no-require-imports -- the drivers that MikroORM brings along */

function connect(): (sql: string) => Promise<Record<string, unknown>[]> {
  if (config.url) {
    const pool = new (require('pg').Pool)({ connectionString: config.url });
    return async (sql) => (await pool.query(sql)).rows;
  }
  const database = new (require('libsql'))(config.sqliteFile);
  configure(database);
  return async (sql) => database.prepare(sql).all();
}

const query = connect();
const file = join(config.folder, 'plain');
const app = Fastify();
const LIVE = 'from pergola_users where tenant_id is null and is_deleted = false';

app.get<{ Querystring: Record<string, string> }>('/api/identity/users', async (request) => {
  const { skipCount, maxResultCount } = request.query;
  const [items, [{ n }]] = await Promise.all([
    query(
      `select * ${LIVE} order by user_name, id limit ${Number(maxResultCount)} offset ${Number(skipCount)}`,
    ),
    query(`select count(*) as n ${LIVE}`),
  ]);
  return { totalCount: Number(n), items };
});

// Tuned, it has the buffers of Pergola's provider, and like it waits for the disk.
const writing = config.isTuned ? { highWaterMark: 2 ** 20, flush: true } : {};
const reading = config.isTuned ? { highWaterMark: 2 ** 18 } : {};
app.addContentTypeParser('application/octet-stream', (_request, body, done) => done(null, body));
app.put('/blob', async (request, reply) => {
  await pipeline(request.body as Readable, createWriteStream(file, writing));
  return reply.code(204).send();
});
app.get('/blob', (_request, reply) => reply.send(createReadStream(file, reading)));

void app.listen({ port: 0, host: '127.0.0.1' }).then(announce);
