import { LibSqlKnexDialect } from '@mikro-orm/knex';
import { LRUCache } from 'lru-cache';

interface Statement {
  /** Whether it returns rows. */
  readonly reader: boolean;
  all(bindings: unknown[]): unknown[];
  run(bindings: unknown[]): { changes: number; lastInsertRowid: number };
}

export interface SqliteConnection {
  exec(sql: string): void;
  prepare(sql: string): Statement;
  statements?: LRUCache<string, Statement>;
  isStuck?: boolean;
}

interface Query {
  sql: string;
  bindings?: unknown[];
  options?: { isRepeated?: boolean };
  response?: unknown;
  context?: { lastID: number; changes: number };
}

/**
 * MikroORM's Knex client for libSQL, fitted to a local file.
 *
 * SQLite leaves a statement running if it is a refused COMMIT or has met a lock, and libSQL cannot
 * reset one. Until it is collected, its connection would go on reading the database as it was then.
 */
export class SqliteClient extends LibSqlKnexDialect {
  /** The base drops a connection, and so its page cache, after ten seconds, as remote ones expire. */
  override validateConnection(connection: SqliteConnection): boolean {
    return !connection.isStuck;
  }

  override async _query(connection: SqliteConnection, query: Query): Promise<Query> {
    try {
      // `exec` leaves no statement behind.
      if (/^commit;?$/i.test(query.sql)) connection.exec(query.sql);
      else run(prepare(connection, query), this['_formatBindings'](query.bindings), query);
      return query;
    } catch (error) {
      if (/^SQLITE_(BUSY|LOCKED)/.test(String((error as { code?: unknown }).code)))
        connection.isStuck = true;
      throw error;
    }
  }
}

/**
 * Asks SQLite whether a statement returns rows. MikroORM searches its text, values included, so an
 * update to "is returning home" would seem to have changed no row.
 */
function run(statement: Statement, bindings: unknown[], query: Query): void {
  if (statement.reader) query.response = statement.all(bindings);
  else {
    const result = statement.run(bindings);
    query.context = { lastID: result.lastInsertRowid, changes: result.changes };
    query.response = result;
  }
}

function prepare(connection: SqliteConnection, { sql, options }: Query): Statement {
  if (!options?.isRepeated) return connection.prepare(sql);
  const statements = (connection.statements ??= new LRUCache({ max: 50 }));
  const statement = statements.get(sql) ?? connection.prepare(sql);
  statements.set(sql, statement);
  return statement;
}
