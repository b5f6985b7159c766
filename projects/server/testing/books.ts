import { Entity, PrimaryKey, Property } from '@mikro-orm/core';
import type { ModuleMetadata } from '@nestjs/common';
import { CurrentUserModule } from '@pergola/server/current-user';
import {
  DatabaseModule,
  type DatabaseOptions,
  FullAuditedAggregateRoot,
  PortableMigration,
  Repository,
  UnitOfWorkManager,
} from '@pergola/server/data';
import { startApp, type TestApp } from './test-app';
import { emptyDatabase } from './test-database';

@Entity()
export class Book extends FullAuditedAggregateRoot {
  @Property({ type: 'uuid', nullable: true }) tenantId: string | null = null;
  @Property({ type: 'text' }) title: string;
  @Property({ type: 'integer', nullable: true }) pages: number | null;
  @Property({ type: 'text', nullable: true }) isbn: string | null = null;
  @Property({ type: 'text', nullable: true }) accessToken: string | null = null;

  constructor(title: string, pages: number | null = null) {
    super();
    this.title = title;
    this.pages = pages;
  }
}

/** Has a composite key. Its book is checked only at the commit. */
@Entity()
export class Loan {
  @PrimaryKey({ type: 'uuid' }) bookId: string;
  @PrimaryKey({ type: 'text' }) reader: string;

  constructor(bookId: string, reader: string) {
    this.bookId = bookId;
    this.reader = reader;
  }
}

class CreateBooks extends PortableMigration {
  async up(): Promise<void> {
    await this.schema.createTable('book', (table) => {
      table.uuid('id').primary();
      table.uuid('tenant_id');
      table.jsonb('extra_properties');
      table.boolean('is_deleted');
      table.integer('pages');
      table.text('isbn').unique();
      for (const name of ['creation', 'last_modification', 'deletion'])
        table.datetime(`${name}_time`);
      for (const name of ['creator', 'last_modifier', 'deleter']) table.text(`${name}_id`);
      for (const name of ['title', 'access_token', 'concurrency_stamp', 'shelf']) table.text(name);
    });
    await this.execute(`create table loan (
      book_id uuid references book (id) deferrable initially deferred,
      reader text, primary key (book_id, reader))`);
  }
}

const booksFeature = DatabaseModule.forFeature({
  entities: [Book, Loan],
  migrations: [{ name: '20260101-books', class: CreateBooks }],
});

export interface Library {
  app: TestApp;
  units: UnitOfWorkManager;
  books: Repository<Book>;
  /** The titles that are committed or, inside a unit of work, saved. */
  titles(): Promise<string[]>;
}

export async function startLibrary(
  metadata: ModuleMetadata = {},
  options: DatabaseOptions = {},
): Promise<Library> {
  const location = options.url || options.sqliteFile ? {} : await emptyDatabase();
  const database = DatabaseModule.forRoot({ ...location, ...options });
  const imports = [database, booksFeature, CurrentUserModule, ...(metadata.imports ?? [])];
  const app = await startApp({ ...metadata, imports });
  const units = app.get(UnitOfWorkManager);
  const books = new Repository(units, Book);
  const titles = async (): Promise<string[]> =>
    (await books.getList()).map(({ title }) => title).sort();
  return { app, units, books, titles };
}
