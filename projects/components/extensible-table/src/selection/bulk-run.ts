import { signal } from '@angular/core';
import { ɵfirstAnswer } from '@pergola/components/answers';
import { firstValueFrom } from 'rxjs';

/** How many rows are worked on at a time. It leaves a browser connections for the rest of the app. */
const AT_ONCE = 4;

/** One run of a bulk action over some rows. */
export class BulkRun {
  /** The rows for which the action has worked. */
  readonly succeeded: unknown[] = [];
  /** The rows for which it has not, in the order of their answers. */
  readonly failures: { row: unknown; error: unknown }[] = [];
  /** How many rows have had their turn. */
  readonly done = signal(0);
  /** Whether no more rows are started. Those under way finish, so that each outcome is known. */
  readonly cancelled = signal(false);

  constructor(readonly rows: readonly unknown[]) {}

  /** Calls `work` for each row, and resolves once none is under way. It never rejects. */
  async start(work: (row: unknown) => unknown): Promise<void> {
    let next = 0;
    const takeTurns = async () => {
      while (next < this.rows.length && !this.cancelled()) {
        const row = this.rows[next++];
        try {
          await firstValueFrom(ɵfirstAnswer(() => work(row)));
          this.succeeded.push(row);
        } catch (error) {
          this.failures.push({ row, error });
        }
        this.done.update((done) => done + 1);
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, takeTurns));
  }
}
