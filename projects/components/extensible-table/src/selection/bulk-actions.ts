import { DestroyRef, Injectable, computed, inject, signal } from '@angular/core';
import { ɵserverReasonOf } from '@pergola/components/answers';
import { BulkAction, ɵcontributionsOf } from '@pergola/components/contributions';
import { LocalizationService } from '@pergola/core';
import { Confirmation, ConfirmationService } from '@pergola/theme-shared';
import { GRID_CONTEXT } from '../parts/grid-context';
import { rowName } from '../parts/row-name';
import { BulkRun } from './bulk-run';
import { RowPicker } from './row-picker';

/** How a bulk action has ended. */
export interface BulkOutcome {
  readonly action: BulkAction;
  readonly run: BulkRun;
  /** The names of the rows that have failed, for each reason. */
  readonly failures: readonly { reason: string; names: string[] }[];
}

/** Offers the page's bulk actions, and runs one at a time over the selected rows. */
@Injectable()
export class BulkActions {
  private readonly grid = inject(GRID_CONTEXT);
  private readonly picker = inject(RowPicker);
  private readonly localization = inject(LocalizationService);
  private destroyed = false;

  /** The actions that the user may run on the selected rows. */
  readonly offered = computed(() => {
    const { getInjected } = this.grid;
    const data = { record: this.picker.selection.rows(), getInjected };
    return ɵcontributionsOf(getInjected, 'bulkActions').filter(
      (action) => action.visible?.(data) ?? true,
    );
  });
  /** The action that is under way. */
  readonly running = signal<{ action: BulkAction; run: BulkRun } | undefined>(undefined);
  /** How the latest action has ended, until that is dismissed. */
  readonly outcome = signal<BulkOutcome | undefined>(undefined);

  constructor() {
    // Nobody would see the rest fail, or could stop it.
    inject(DestroyRef).onDestroy(() => {
      this.destroyed = true;
      this.running()?.run.cancelled.set(true);
    });
  }

  /** Asks the action's question, if it has one, with the number of rows as `count`. Then runs it. */
  request(action: BulkAction, count: string): void {
    const rows = this.picker.selection.rows();
    if (!action.confirm) return void this.run(action, rows);
    this.grid
      .getInjected(ConfirmationService)
      .warn(action.confirm, 'AbpUi::AreYouSure', {
        messageLocalizationParams: [count],
        yesText: action.text,
      })
      .subscribe((status) => status === Confirmation.Status.confirm && this.run(action, rows));
  }

  private async run(action: BulkAction, rows: readonly unknown[]): Promise<void> {
    if (this.running() || this.destroyed) return;
    const { getInjected } = this.grid;
    const run = new BulkRun(rows);
    this.outcome.set(undefined);
    this.running.set({ action, run });
    await run.start((record) => action.action({ record, getInjected }));
    if (this.destroyed) return;

    this.running.set(undefined);
    // What is left to do stays selected, so the same button tries it again.
    this.picker.selection.mark(run.succeeded, false);
    this.grid.list().getWithoutPageReset();
    this.outcome.set({ action, run, failures: this.describe(action, run) });
  }

  private describe(action: BulkAction, run: BulkRun): BulkOutcome['failures'] {
    const byReason = new Map<string, string[]>();
    for (const { row, error } of run.failures) {
      const reason = reasonOf(error) || this.localization.instant('Pergola::Bulk:NoReason');
      const names = byReason.get(reason) ?? [];
      names.push(action.rowName?.(row) ?? rowName(row, this.grid.columns()));
      byReason.set(reason, names);
    }
    return Array.from(byReason, ([reason, names]) => ({ reason, names }));
  }
}

/** The server's own words, or those of an error that the action has thrown. */
function reasonOf(error: unknown): string | undefined {
  return ɵserverReasonOf(error) ?? (error instanceof Error ? error.message : undefined);
}
