import { raw } from '@mikro-orm/core';
import { Injectable } from '@nestjs/common';
import { CurrentTenant, CurrentUser } from '@pergola/server/current-user';
import {
  type BasicRepository,
  DataFilters,
  InjectRepository,
  type KeylessRepository,
} from '@pergola/server/data';
import fc from 'fast-check';
import { randomUUID } from 'node:crypto';
import { Book, Loan, startLibrary } from '../../../testing/books';
import { principal, tenantA, tenantB } from '../../../testing/test-app';
import { emptyDatabase, postgres } from '../../../testing/test-database';

describe('Repository', () => {
  it('inserts, reads, updates and deletes, recording who and when', async () => {
    const { app, books, units } = await startLibrary();
    const actAs = <R>(sub: string, work: () => R) =>
      app.get(CurrentUser).change(principal({ sub }), work);
    // Each user's scope has ended by the time the unit of work writes.
    const { id } = await units.run(() => actAs('creator', () => books.insert(new Book('Draft'))));
    const book = await books.get(id.toUpperCase());
    expect(book).toMatchObject({ creatorId: 'creator', lastModificationTime: null });

    book.title = 'Final';
    await units.run(() => actAs('editor', () => books.update(book)));
    expect(await books.get(id)).toMatchObject({ title: 'Final', lastModifierId: 'editor' });

    expect(await actAs('remover', () => books.deleteById(id))).toBe(true);
    expect([await books.find(id), await books.count(), await books.deleteById(id)]).toEqual([
      null,
      0,
      false,
    ]);
    const withDeleted = <R>(work: () => R) => app.get(DataFilters).disable('softDelete', work);
    const deleted = await withDeleted(() => books.get(id));
    expect(deleted).toMatchObject({
      isDeleted: true,
      deleterId: 'remover',
      lastModifierId: 'editor',
    });
    expect(deleted.deletionTime?.getTime()).toBeGreaterThanOrEqual(deleted.creationTime.getTime());

    await books.hardDelete(deleted);
    expect(await withDeleted(() => books.count())).toBe(0);
  });

  it('writes nothing when it only reads', async () => {
    const { books } = await startLibrary();
    const { id } = await books.insert(new Book('Read').setProperty('b', 1).setProperty('a', [2]));
    const { concurrencyStamp } = await books.update(
      Object.assign(await books.get(id), { pages: 1 }),
    );
    await books.getList();
    expect((await books.get(id)).concurrencyStamp).toBe(concurrencyStamp);
  });

  it('finds nothing for an id of the wrong form', async () => {
    const { books } = await startLibrary();
    await books.insert(new Book('Only'));
    for (const id of ['nonsense', '', undefined, { $ne: null }]) {
      await expect(books.get(id as string)).rejects.toMatchObject({
        code: 'Pergola:EntityNotFound',
      });
    }
  });

  it('is injected by entity, with or without a single key', async () => {
    @Injectable()
    class Desk {
      constructor(
        @InjectRepository(Book) readonly books: BasicRepository<Book>,
        @InjectRepository(Loan) readonly loans: KeylessRepository<Loan>,
      ) {}
    }
    const { books, loans } = (await startLibrary({ providers: [Desk] })).app.get(Desk);
    const { id } = await books.insert(new Book('Lent'));
    await loans.insertMany([new Loan(id, 'a'), new Loan(id, 'b'), new Loan(id, 'c')]);
    expect(await loans.deleteMany({ reader: { $in: ['a', 'c'] } })).toBe(2);
    expect(await loans.getPage({})).toEqual({ totalCount: 1, items: [new Loan(id, 'b')] });
    const broken = { code: 'Pergola:BrokenReference' };
    await expect(loans.insert(new Loan(randomUUID(), 'of no book'))).rejects.toMatchObject(broken);
  });

  it('refuses a stale stamp, a lost update and a duplicate', async () => {
    const { books, units } = await startLibrary();
    const { id, concurrencyStamp } = await books.insert(
      Object.assign(new Book('First'), { isbn: '1' }),
    );
    const [mine, theirs] = [await books.get(id), await books.get(id)];
    await books.update(Object.assign(theirs, { title: 'Theirs' }), { concurrencyStamp });
    const conflict = { code: 'Pergola:Concurrency' };
    await expect(books.update(Object.assign(mine, { title: 'Mine' }))).rejects.toMatchObject(
      conflict,
    );
    await units.run(async () => {
      const fresh = Object.assign(await books.get(id), { title: 'Stale' });
      await expect(books.update(fresh, { concurrencyStamp })).rejects.toMatchObject(conflict);
    });
    expect((await books.get(id)).title).toBe('Theirs');
    const twin = Object.assign(new Book('Twin'), { isbn: '1' });
    await expect(books.insert(twin)).rejects.toMatchObject({ code: 'Pergola:Duplicate' });
  });

  it('keeps tenants apart in every kind of read, until the filter is lifted', async () => {
    const { app, books, units, titles } = await startLibrary();
    const tenant = app.get(CurrentTenant);
    const [ofA] = await units.run(async () => [
      await tenant.change(tenantA, () => books.insert(new Book('A', 1))),
      await tenant.change(tenantB, () => books.insert(new Book('B', 10))),
      await tenant.change(tenantB, () => books.insert(new Book('B deleted', 100))),
      await books.insert(new Book('Host', 1000)),
    ]);
    await units.run(async () => {
      await tenant.change(tenantA, () => books.get(ofA.id));
      // The unit of work has that entity in memory now.
      expect(await tenant.change(tenantB, () => books.find(ofA.id))).toBeNull();
    });
    await tenant.change(tenantB, async () => {
      expect(await books.deleteMany({ pages: { $ne: 10 } })).toBe(1);
      expect((await books.getPage({})).totalCount).toBe(1);
      const rows = await books.query<{ sum: unknown }>((query) =>
        query
          .select(raw('sum(pages) as sum'))
          .where({ pages: 1 })
          .orWhere({ pages: { $gt: 1 } }),
      );
      expect(Number(rows[0].sum)).toBe(10);
    });
    expect(await titles()).toEqual(['Host']);
    expect(await app.get(DataFilters).disable('tenant', titles)).toEqual(['A', 'B', 'Host']);
  });

  it('pages without losing ties, and sorts by allowed fields only', async () => {
    const { books } = await startLibrary();
    await books.insertMany([2, null, 2, 1, 2].map((pages, index) => new Book(`b${index}`, pages)));
    const page = async (sorting: string, skipCount = 0, maxResultCount = 10) => {
      const request = { sorting, skipCount, maxResultCount };
      const { totalCount, items } = await books.getPage(request, { sortable: ['pages', 'title'] });
      return [totalCount, ...items.map(({ title }) => title)];
    };
    expect(await page('pages')).toEqual([5, 'b1', 'b3', 'b0', 'b2', 'b4']);
    expect(await page(' Pages DESC , title asc')).toEqual([5, 'b0', 'b2', 'b4', 'b3', 'b1']);
    expect([await page('pages', 3, 1), await page('pages', 9)]).toEqual([[5, 'b2'], [5]]);
    for (const sorting of [
      'accessToken',
      'title; drop table book',
      'title up',
      'title,',
      '__proto__',
    ]) {
      await expect(page(sorting)).rejects.toMatchObject({
        validationErrors: [{ members: ['sorting'] }],
      });
    }
    await expect(page('', 0, 1001)).rejects.toMatchObject({
      validationErrors: [{ members: ['maxResultCount'] }],
    });
  });

  it('searches for any text literally and in any case', async () => {
    const { books } = await startLibrary();
    const unit = fc.constantFrom(...`aAéÉж%_\\?*[]^'"$:-😀`);
    const titles = fc.sample(fc.string({ unit, maxLength: 12, size: 'max' }), {
      seed: 1,
      numRuns: 80,
    });
    await books.insertMany(titles.map((title) => new Book(title)));
    const finds = async (filter: string) => {
      const { items } = await books.getPage(
        { filter, maxResultCount: 100 },
        { searchable: ['title', 'isbn'] },
      );
      const expected = titles.filter((title) => title.toLowerCase().includes(filter.toLowerCase()));
      expect(items.map(({ title }) => title)).toEqual(expected);
    };
    await fc.assert(fc.asyncProperty(fc.string({ unit, maxLength: 2 }), finds), {
      seed: 2,
      numRuns: 200,
    });
    for (const title of titles) await finds(title);
  });

  it('keeps data and skips applied migrations on a restart', async () => {
    const database = await emptyDatabase();
    const first = await startLibrary({}, database);
    await first.books.insert(new Book('Kept').setProperty('Tags', ['a?', { b: null }]));
    await first.app.close();
    const [book] = await (await startLibrary({}, database)).books.getList();
    expect([book.title, book.getProperty('Tags')]).toEqual(['Kept', ['a?', { b: null }]]);
  });

  if (postgres) {
    it('migrates once when instances start together', async () => {
      const database = await emptyDatabase();
      const [first, second] = await Promise.all([1, 2, 3].map(() => startLibrary({}, database)));
      await first.books.insert(new Book('Shared'));
      expect(await second.titles()).toEqual(['Shared']);
    });
  }

  it('names what is wrong with the database options', async () => {
    await expect(startLibrary({}, { url: 'mysql://u:secret@h/d' })).rejects.toThrow('postgres://');
    await expect(startLibrary({}, { sqliteFile: ':memory:' })).rejects.toThrow('needs a file');
  });
});
