import type { Knex } from '@mikro-orm/knex';
import { Migration } from '@mikro-orm/migrations';

/** A migration written once for SQLite and PostgreSQL, with Knex's schema builder. */
export abstract class PortableMigration extends Migration {
  /** A schema builder in the migration's transaction. Await each statement. */
  protected get schema(): Knex.SchemaBuilder {
    return (this.ctx ?? this.getKnex()).schema;
  }
}
