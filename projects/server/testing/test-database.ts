import { knex } from '@mikro-orm/knex';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { afterTest, tempFolder } from './test-app';

/** The server that `npm run test:services` has started. Without it, tests use SQLite. */
export const postgres = process.env['PERGOLA_TEST_POSTGRES'];

async function administer(sql: string, name: string): Promise<void> {
  const server = knex({ client: 'pg', connection: postgres });
  await server.raw(sql, [name]).finally(() => server.destroy());
}

/** Options for an empty database, which is dropped after the test. */
export async function emptyDatabase(): Promise<{ url?: string; sqliteFile?: string }> {
  if (!postgres) return { sqliteFile: join(tempFolder(), 'test.db') };
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await administer('create database ??', name);
  afterTest(() => administer('drop database ?? with (force)', name));
  return { url: new URL(name, postgres).href };
}

/** Runs the output of `pg_dump --inserts` in a database. */
export async function loadDump(url: string | undefined, dump: string): Promise<void> {
  const client = knex({ client: 'pg', connection: url });
  await client.raw(dump.replaceAll('?', '\\?')).finally(() => client.destroy());
}
