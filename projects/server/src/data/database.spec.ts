import { KeylessRepository } from '@pergola/server/data';
import { randomUUID } from 'node:crypto';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { Book, Loan, startLibrary } from '../../testing/books';
import { gate, tempFolder } from '../../testing/test-app';

describe('a SQLite file', () => {
  it('holds every commit by itself once the app has closed', async () => {
    const [file, copy] = [join(tempFolder(), 'app.db'), join(tempFolder(), 'copy.db')];
    const { app, books } = await startLibrary({}, { sqliteFile: file });
    await books.insert(new Book('Last'));
    await app.close();
    copyFileSync(file, copy);
    expect(await (await startLibrary({}, { sqliteFile: copy })).titles()).toEqual(['Last']);
  });

  it.each(['its commit', 'a lock'])(
    'shows later commits to a connection that failed on %s',
    async (cause) => {
      const sqliteFile = join(tempFolder(), 'app.db');
      // Each app has connections of its own.
      const [{ books, units, titles }, other] = [
        await startLibrary({}, { sqliteFile }),
        await startLibrary({}, { sqliteFile }),
      ];
      if (cause === 'its commit') {
        const loan = new KeylessRepository(units, Loan).insert(
          new Loan(randomUUID(), 'of no book'),
        );
        await expect(loan).rejects.toMatchObject({ code: 'Pergola:BrokenReference' });
      } else {
        const [locked, release] = [gate(), gate()];
        const holding = other.units.run(async (unit) => {
          await other.books.insert(new Book('Discarded'), { autoSave: true });
          locked.open();
          await release.opened;
          await unit.rollback();
        });
        await locked.opened;
        await expect(books.insert(new Book('Refused'))).rejects.toMatchObject({
          code: 'Pergola:DatabaseBusy',
        });
        release.open();
        await holding;
      }
      for (const title of ['A', 'B']) {
        await Promise.all([titles(), titles(), titles(), titles()]);
        await other.books.insert(new Book(title));
      }
      expect(await Promise.all([titles(), titles(), titles(), titles()])).toEqual(
        Array(4).fill(['A', 'B']),
      );
    },
  );
});
