import { Collection, Entity, ManyToMany, ManyToOne, PrimaryKey, Property } from '@mikro-orm/core';
import { CurrentTenant } from '@pergola/server/current-user';
import { DatabaseModule, DataFilters, PortableMigration, Repository } from '@pergola/server/data';
import { EntityChangedEvent, EventBus } from '@pergola/server/events';
import { Book, startLibrary } from '../../../testing/books';
import { tenantA } from '../../../testing/test-app';

/** Has a generated key, and takes up one convention without a base class. */
@Entity()
class Series {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string', concurrencyCheck: true }) concurrencyStamp!: string;
  @ManyToOne(() => Book, { nullable: true }) first: Book | null = null;
  @ManyToMany(() => Book) books = new Collection<Book>(this);
}

class CreateSeries extends PortableMigration {
  async up(): Promise<void> {
    await this.schema.createTable('series', (table) => {
      table.increments('id');
      table.string('concurrency_stamp');
      table.uuid('first_id').references('book.id');
    });
    await this.schema.createTable('series_books', (table) => {
      table.integer('series_id').references('series.id');
      table.uuid('book_id').references('book.id');
      table.primary(['series_id', 'book_id']);
    });
  }
}

async function start() {
  const migrations = [{ name: '20260102-series', class: CreateSeries }];
  const library = await startLibrary({
    imports: [DatabaseModule.forFeature({ entities: [Series], migrations })],
  });
  return { ...library, series: new Repository(library.units, Series) };
}

describe('entities with relations', () => {
  it('hides deleted and other tenants’ rows behind a relation', async () => {
    const { app, books, series, units } = await start();
    const [own, deleted, foreign] = ['Own', 'Deleted', 'Foreign'].map((title) => new Book(title));
    const { id } = await units.run(async () => {
      await app.get(CurrentTenant).change(tenantA, () => books.insert(foreign));
      const created = Object.assign(new Series(), { first: foreign });
      created.books.add(own, deleted, foreign);
      return series.insert(created);
    });
    await books.deleteById(deleted.id);
    const read = async () => {
      const found = await series.get(id, { populate: ['first', 'books'] });
      return [found.first?.title, found.books.map(({ title }) => title).sort()];
    };
    expect(await read()).toEqual([undefined, ['Own']]);
    expect(await app.get(DataFilters).disable('tenant', read)).toEqual([
      'Foreign',
      ['Foreign', 'Own'],
    ]);
    const joined = async () => {
      const rows = await series.query<{ title: string | null }>((query) =>
        query.select('b.title').leftJoin('books', 'b', { 'b.title': { $ne: 'None' } }),
      );
      return rows.flatMap(({ title }) => title ?? []).sort();
    };
    expect(await joined()).toEqual(['Own']);
    expect(await app.get(DataFilters).disable('softDelete', joined)).toEqual(['Deleted', 'Own']);
    expect(await app.get(CurrentTenant).change(tenantA, joined)).toEqual(['Foreign']);
    const byFirst = () => series.query((query) => query.where({ first: { title: 'Foreign' } }));
    expect(await byFirst()).toEqual([]);
    expect(await app.get(DataFilters).disable('tenant', byFirst)).toHaveLength(1);
    for (const wrong of ['x', 1.5, 99_999_999_999])
      expect(await series.find(wrong as number)).toBeNull();
  });

  it('checks and renews the stamp when only a collection changes', async () => {
    const { series, units } = await start();
    const { id, concurrencyStamp } = await series.insert(new Series());
    const addBook = async () => {
      const found = await series.get(id, { populate: ['books'] });
      found.books.add(new Book('Next'));
      await series.update(found, { concurrencyStamp });
    };
    await units.run(addBook);
    await expect(units.run(addBook)).rejects.toMatchObject({ code: 'Pergola:Concurrency' });
    expect((await series.get(id, { populate: ['books'] })).books.count()).toBe(1);
  });

  it('reports generated keys and references in change events', async () => {
    const { app, series } = await start();
    const events: EntityChangedEvent[] = [];
    app.get(EventBus).subscribe(EntityChangedEvent, (event) => events.push(event));
    const first = new Book('First');
    const created = await series.insert(Object.assign(new Series(), { first }));
    await series.deleteById(created.id);
    const [creation, deletion] = events.filter(({ entity }) => entity instanceof Series);
    expect([creation.entityId, deletion.entityId, deletion.change]).toEqual(['1', '1', 'deleted']);
    expect(creation.properties.find(({ name }) => name === 'first')?.newValue).toBe(first.id);
  });
});
