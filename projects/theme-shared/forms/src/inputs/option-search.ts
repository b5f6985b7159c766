import { inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Awaitable, ɵStateFactory, ɵinjectPageAttached } from '@pergola/core';
import { EMPTY, Subject, catchError, isObservable, map, of, switchMap, timer } from 'rxjs';
import { SelectOption } from './select-option';

const TYPING_PAUSE_MS = 250;

/** The list below a box that searches as the user types. Needs an injection context. */
export class OptionSearch {
  private readonly searches = new Subject<string | null>();
  private isSearching = false;

  /** Null while the list is closed. */
  readonly matches = signal<readonly SelectOption[] | null>(null);
  /** Whether the last search failed. */
  readonly failed = signal(false);
  /** Whether there were more matches than show. */
  readonly isCut = signal(false);
  /** The index of the match that Enter takes. */
  readonly active = signal(0);

  constructor(
    search: (text: string) => Awaitable<readonly SelectOption[]>,
    private readonly limit: number,
  ) {
    const load = (text: string) =>
      timer(text ? TYPING_PAUSE_MS : 0).pipe(
        switchMap(() => {
          const answer = search(text);
          return isObservable(answer) ? answer : Promise.resolve(answer);
        }),
        map((matches) => matches ?? []),
        catchError(() => of(null)),
      );
    this.searches
      .pipe(
        switchMap((text) => (text === null ? EMPTY : load(text))),
        takeUntilDestroyed(),
      )
      .subscribe((matches) => this.show(matches));
    // A page that the router keeps loses the focus without a blur event.
    inject(ɵStateFactory)
      .changes(ɵinjectPageAttached())
      .pipe(takeUntilDestroyed())
      .subscribe(() => this.close());
  }

  /** Searches once the user pauses. The answer to an earlier search is dropped. */
  start(text: string): void {
    this.isSearching = true;
    this.searches.next(text);
  }

  /** Opens the list with these matches, or with the failure for null. */
  show(matches: readonly SelectOption[] | null): void {
    this.isSearching = false;
    this.failed.set(!matches);
    this.isCut.set(!!matches && matches.length > this.limit);
    this.matches.set(matches?.slice(0, this.limit) ?? []);
    this.active.set(0);
  }

  /** The match for Enter. There is none while those that show belong to an earlier text. */
  activeMatch(): SelectOption | undefined {
    return this.isSearching ? undefined : this.matches()?.[this.active()];
  }

  /** Closes the list, and drops a search that is under way. */
  close(): void {
    this.searches.next(null);
    this.matches.set(null);
  }

  /** Makes the next (1) or previous (-1) match active, and scrolls to its element within `host`. */
  step(by: number, host: Element | null): void {
    const count = this.matches()?.length ?? 0;
    this.active.update((at) => (at + by + count) % count);
    host?.querySelectorAll('[role=option]')[this.active()]?.scrollIntoView?.({ block: 'nearest' });
  }
}
