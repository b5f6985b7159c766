import { ErrorHandler, Injectable, inject, signal, untracked } from '@angular/core';

/** A change to one list of one page. */
export interface StoredChange {
  kind: string;
  key: string;
  apply(items: readonly unknown[]): unknown[];
}

/** Holds every contribution. Readers need only this, so an app without contributors stays small. */
@Injectable({ providedIn: 'root' })
export class ContributionStore {
  readonly #errors = inject(ErrorHandler);
  readonly #changes = signal<readonly StoredChange[]>([]);

  add(change: StoredChange): void {
    untracked(() => this.#changes.update((all) => [...all, change]));
  }

  remove(matches: (change: StoredChange) => boolean): void {
    untracked(() => this.#changes.update((all) => all.filter((change) => !matches(change))));
  }

  /** Runs a list's changes over `defaults`. One that throws is reported and changes nothing. */
  apply<T>(kind: string, key: string, defaults: readonly T[]): readonly T[] {
    let items = defaults;
    for (const change of this.#changes()) {
      try {
        if (change.kind === kind && change.key === key) items = change.apply(items) as T[];
      } catch (error) {
        untracked(() => this.#errors.handleError(error));
      }
    }
    return items;
  }
}
