import { Controller, Get, Injectable, Param, Post, Res } from '@nestjs/common';
import {
  InjectRepository,
  KeylessRepository,
  Repository,
  UnitOfWork,
  UnitOfWorkManager,
} from '@pergola/server/data';
import { EntityChangedEvent, EventBus } from '@pergola/server/events';
import { HttpApiModule } from '@pergola/server/http';
import type { FastifyReply } from 'fastify';
import { Book, Loan, startLibrary } from '../../../testing/books';
import { gate, tenantA } from '../../../testing/test-app';
import { postgres } from '../../../testing/test-database';

const autoSave = { autoSave: true };
const fail = (): never => {
  throw new Error('Failed on purpose');
};

describe('unit of work', () => {
  it('rolls back saved changes on an error, unless it has no transaction', async () => {
    const { books, units, titles } = await startLibrary();
    const work = (name: string) => async () => {
      await books.insert(new Book(`${name} saved`), autoSave);
      await books.insert(new Book(`${name} pending`));
      fail();
    };
    await expect(units.run(work('with'))).rejects.toThrow('on purpose');
    await expect(units.run(work('without'), { isTransactional: false })).rejects.toThrow(
      'on purpose',
    );
    expect(await titles()).toEqual(['without saved']);
  });

  it('saves, completes and rolls back on request', async () => {
    const { books, units, titles } = await startLibrary();
    await units.run(async (unit) => {
      await books.insert(new Book('Discarded'));
      expect(await titles()).toEqual([]);
      await unit.saveChanges();
      expect(await titles()).toEqual(['Discarded']);
      expect(await units.run(titles, { requiresNew: true, isTransactional: false })).toEqual([]);
      await unit.rollback();
      await unit.complete();
      await expect(books.insert(new Book('Late'))).rejects.toThrow('already rolled back');
    });
    const completeEarly = units.run(async (unit) => {
      await books.insert(new Book('Completed'));
      await unit.complete();
      fail();
    });
    await expect(completeEarly).rejects.toThrow('on purpose');
    expect(await titles()).toEqual(['Completed']);
  });

  it('joins the current unit, which only its owner completes', async () => {
    const { books, units, titles } = await startLibrary();
    const work = units.run(async () => {
      await units.run(async (inner) => {
        await books.insert(new Book('Inner'));
        await inner.complete();
      });
      fail();
    });
    await expect(work).rejects.toThrow('on purpose');
    expect(await titles()).toEqual([]);
  });

  it('commits a requiresNew unit alone, or says why SQLite cannot', async () => {
    const { books, units, titles } = await startLibrary();
    const alone = (title: string, isTransactional: boolean) =>
      units.run(() => books.insert(new Book(title)), { requiresNew: true, isTransactional });
    const work = units.run(async () => {
      await alone('Before', true);
      await books.insert(new Book('Outer'), autoSave);
      for (const isTransactional of [true, false]) {
        const nested = alone('During', isTransactional);
        await (postgres ? nested : expect(nested).rejects.toThrow('SQLite has one writer'));
      }
      fail();
    });
    await expect(work).rejects.toThrow('on purpose');
    expect(await titles()).toEqual(postgres ? ['Before', 'During', 'During'] : ['Before']);
  });

  it('never reports success after a failed save that was caught', async () => {
    const { books, units, titles } = await startLibrary();
    const book = (title: string) => Object.assign(new Book(title), { isbn: 'same' });
    const work = units.run(async () => {
      await books.insert(book('First'), autoSave);
      await books.insert(book('Second'), autoSave).catch(() => undefined);
    });
    await expect(work).rejects.toMatchObject({ code: 'Pergola:Duplicate' });
    expect(await titles()).toEqual([]);
  });

  it('reports success after a caught SQL error only if it did commit', async () => {
    const { books, units, titles } = await startLibrary();
    const work = units.run(async (unit) => {
      await books.insert(new Book('Saved'), autoSave);
      await (await unit.getEntityManager()).execute('select nonsense').catch(() => undefined);
    });
    const acknowledged = await work.then(() => ['Saved']).catch(() => []);
    expect([acknowledged, await titles()]).toEqual(postgres ? [[], []] : [['Saved'], ['Saved']]);
  });

  it('times out while its callback hangs, and frees the database', async () => {
    const { books, units, titles } = await startLibrary({}, { unitOfWork: { timeout: 30_000 } });
    const hang = gate();
    let rest: Promise<unknown> | undefined;
    const work = async () => {
      await books.insert(new Book('Slow'), autoSave);
      await hang.opened;
      await books.insert(new Book('Late'), autoSave);
    };
    const timeout = { code: 'Pergola:Timeout' };
    await expect(units.run(() => (rest = work()), { timeout: 200 })).rejects.toMatchObject(timeout);
    await books.insert(new Book('Next'));
    hang.open();
    await expect(rest).rejects.toMatchObject(timeout);
    expect(await titles()).toEqual(['Next']);
  });

  it('gives up waiting for a lock, while reads go on', async () => {
    const { books, units, titles } = await startLibrary({}, { lockTimeout: 500 });
    const { id } = await books.insert(new Book('Old'));
    const rename = async (title: string) =>
      books.update(Object.assign(await books.get(id), { title }), autoSave);
    const [locked, release] = [gate(), gate()];
    const holder = units.run(() =>
      rename('UserOrRole')
        .then(locked.open)
        .then(() => release.opened),
    );
    await locked.opened;
    await expect(units.run(() => rename('Waiter'))).rejects.toMatchObject({
      code: 'Pergola:DatabaseBusy',
    });
    await expect(units.run(() => rename('Hasty'), { timeout: 20 })).rejects.toThrow();
    expect(await titles()).toEqual(['Old']);
    release.open();
    await holder;
    await units.run(() => rename('Last'));
    expect(await titles()).toEqual(['Last']);
  });

  it('keeps the isolation level that it is given', async () => {
    const { books, units } = await startLibrary();
    let rival: Promise<unknown> | undefined;
    const start = gate();
    const rivalDone = start.opened.then(() => (rival = books.insert(new Book('Rival'))));
    const counts = await units.run(
      async () => {
        const before = await books.count();
        start.open();
        // SQLite makes the rival wait for this unit.
        await (postgres ? rivalDone : start.opened);
        return [before, await books.count()];
      },
      { isolationLevel: 'repeatable read' },
    );
    await rivalDone;
    expect([rival !== undefined, ...counts, await books.count()]).toEqual([true, 0, 0, 1]);
  });

  it('loses no update among concurrent writers', async () => {
    const { books, units } = await startLibrary();
    const { id } = await books.insert(new Book('Counter', 0));
    const increment = async () => {
      const book = await books.get(id);
      await books.update(Object.assign(book, { pages: Number(book.pages) + 1 }));
    };
    const results = await Promise.allSettled(
      Array.from({ length: 30 }, (_, index) =>
        units.run(increment, { isTransactional: index % 3 > 0 }),
      ),
    );
    const refusals = results.flatMap((result) =>
      result.status === 'rejected' ? [result.reason.code] : [],
    );
    expect(new Set(refusals)).toEqual(new Set(['Pergola:Concurrency']));
    expect((await books.get(id)).pages).toBe(30 - refusals.length);
  });

  it('publishes events after the commit, and none after a rollback', async () => {
    class Shelved {}
    const { app, books, units, titles } = await startLibrary();
    const events = app.get(EventBus);
    const seen: unknown[] = [];
    events.subscribe(Shelved, fail);
    events.subscribe(Shelved, async () => seen.push(await titles()));
    events.subscribe(EntityChangedEvent, ({ change }) => seen.push(change));
    const shelve = async () => {
      await books.insert(new Book('New'), autoSave);
      await events.publish(new Shelved());
      expect(seen).toEqual([]);
    };
    await expect(units.run(() => shelve().then(fail))).rejects.toThrow('on purpose');
    await units.run(shelve);
    expect(seen).toEqual(['created', ['New']]);
  });

  it('wraps the async methods of a decorated class', async () => {
    @Injectable()
    @UnitOfWork()
    class Importer {
      constructor(@InjectRepository(Book) private readonly books: Repository<Book>) {}
      name() {
        return 'synchronous';
      }
      async all() {
        await this.books.insert(new Book('All'), autoSave).then(fail);
      }
      @UnitOfWork({ isTransactional: false })
      async some() {
        await this.books.insert(new Book('Some'), autoSave).then(fail);
      }
    }
    const { app, titles } = await startLibrary({ providers: [Importer] });
    await expect(app.get(Importer).all()).rejects.toThrow('on purpose');
    await expect(app.get(Importer).some()).rejects.toThrow('on purpose');
    expect([app.get(Importer).name(), await titles()]).toEqual(['synchronous', ['Some']]);
  });
});

describe('the unit of work of a request', () => {
  @Controller()
  class DeskController {
    constructor(
      private readonly units: UnitOfWorkManager,
      @InjectRepository(Book) private readonly books: Repository<Book>,
    ) {}
    @Get('mode') read() {
      return [this.units.current?.isTransactional];
    }
    @Post('mode') write() {
      return this.read();
    }
    @Get('forced') @UnitOfWork({ isTransactional: true }) forced() {
      return this.read();
    }
    @Post('returned/:outcome') async returned(@Param('outcome') outcome: string) {
      const book = await this.books.insert(new Book(outcome), autoSave);
      const loan = new Loan(outcome === 'good' ? book.id : tenantA.id, 'reader');
      await new KeylessRepository(this.units, Loan).insert(loan, autoSave);
      return ['done'];
    }
    @Post('sent/:outcome') async sent(
      @Param('outcome') outcome: string,
      @Res() reply: FastifyReply,
    ) {
      await reply.code(200).send(await this.returned(outcome));
    }
    @Post('fired/:outcome') async fired(
      @Param('outcome') outcome: string,
      @Res() reply: FastifyReply,
    ) {
      void reply.code(200).send(await this.returned(outcome));
    }
  }

  it.each([
    ['auto', [false, true]],
    ['enabled', [true, true]],
    ['disabled', [false, false]],
  ] as const)('follows the behaviour %s', async (transactionBehavior, expected) => {
    const { app } = await startLibrary(
      { controllers: [DeskController] },
      { unitOfWork: { transactionBehavior } },
    );
    const ask = async (method: 'GET' | 'POST', url: string) =>
      (await app.inject({ method, url })).json()[0];
    expect([await ask('GET', '/mode'), await ask('POST', '/mode')]).toEqual(expected);
    expect(await ask('GET', '/forced')).toBe(true);
  });

  it.each(['returned', 'sent', 'fired'])(
    'commits before a %s response, or fails it',
    async (route) => {
      const { app, titles } = await startLibrary({
        imports: [HttpApiModule],
        controllers: [DeskController],
      });
      const failed = await app.inject({ method: 'POST', url: `/${route}/bad` });
      expect([failed.statusCode, failed.json().error.code]).toEqual([
        409,
        'Pergola:BrokenReference',
      ]);
      const response = await app.inject({ method: 'POST', url: `/${route}/good` });
      expect([response.statusCode, await titles()]).toEqual([200, ['good']]);
    },
  );
});
