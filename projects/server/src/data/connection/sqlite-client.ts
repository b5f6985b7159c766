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
}

interface Query {
  sql: string;
  bindings?: unknown[];
  options?: { isRepeated?: boolean };
  response?: unknown;
  context?: { lastID: number; changes: number };
}

/** MikroORM's Knex client for libSQL, fitted to a local file. */
export class SqliteClient extends LibSqlKnexDialect {
  /** The base drops a connection, and so its page cache, after ten seconds, as remote ones expire. */
  override validateConnection(): boolean {
    return true;
  }

  /**
   * Asks SQLite whether a statement returns rows. The base searches its text, values included, so
   * an update to "is returning home" would seem to have changed no row.
   */
  override async _query(connection: SqliteConnection, query: Query): Promise<Query> {
    const statement = prepare(connection, query);
    const bindings = this['_formatBindings'](query.bindings) as unknown[];
    if (statement.reader) query.response = statement.all(bindings);
    else {
      const result = statement.run(bindings);
      query.context = { lastID: result.lastInsertRowid, changes: result.changes };
      query.response = result;
    }
    return query;
  }
}

function prepare(connection: SqliteConnection, { sql, options }: Query): Statement {
  if (!options?.isRepeated) return connection.prepare(sql);
  const statements = (connection.statements ??= new LRUCache({ max: 50 }));
  const statement = statements.get(sql) ?? connection.prepare(sql);
  statements.set(sql, statement);
  return statement;
}
