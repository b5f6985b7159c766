import {
  ChangeDetectorRef,
  DestroyRef,
  Injectable,
  InjectionToken,
  Injector,
  PendingTasks,
  Signal,
  computed,
  inject,
  untracked,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router } from '@angular/router';
import {
  EMPTY,
  Observable,
  ReplaySubject,
  Subject,
  catchError,
  defer,
  filter,
  finalize,
  isObservable,
  switchMap,
  take,
  takeUntil,
  tap,
} from 'rxjs';
import { PagedResultDto } from '../protocol/dtos';
import { deepEqual } from '../linked-list/deep-equal';
import { ABP_BEHAVIOR } from '../options/abp-behavior';
import { injectPageAttached } from '../routing/page-attached';
import { Awaitable } from '../state/awaitable';
import { StateFactory } from '../state/state';
import {
  ColumnFilters,
  ListCriteria,
  ListQuery,
  ListState,
  requireCount,
  toQuery,
} from './list-state';
import { ListUrl, ListUrlOptions } from './list-url';
import { whenSettled } from './when-settled';

/** How long the text filter waits for more typing, in milliseconds; 300 by default. */
export const LIST_QUERY_DEBOUNCE_TIME = new InjectionToken<number>('LIST_QUERY_DEBOUNCE_TIME');

/** How a list's latest request stands. */
export type RequestStatus = 'idle' | 'loading' | 'success' | 'error';

/**
 * The paging, sorting and filtering of one list, for any renderer. Provide it in the page's
 * component. Changes that are made together give one request, and the newest request wins. While
 * its page is detached, a list makes no request and leaves the URL alone.
 */
@Injectable()
export class ListService<Filters = object, Row = unknown> {
  private readonly injector = inject(Injector);
  private readonly states = inject(StateFactory);
  private readonly tasks = inject(PendingTasks);
  private readonly destroyRef = inject(DestroyRef);
  private readonly view = inject(ChangeDetectorRef, { optional: true });
  private readonly debounceTime = inject(LIST_QUERY_DEBOUNCE_TIME, { optional: true }) ?? 300;
  private readonly keepsPage = !!inject(ABP_BEHAVIOR, { optional: true });
  private readonly queries = new ReplaySubject<ListQuery<Filters>>(1);
  private readonly state = this.states.create<ListState<Filters>>({
    page: 0,
    maxResultCount: 10,
    sortKey: '',
    sortOrder: '',
    filter: '',
    filters: {},
    columnFilters: {},
  });
  private readonly typed = this.states.create('');
  private readonly outcome = this.states.create({
    status: 'idle' as RequestStatus,
    items: [] as Row[],
    total: 0,
    error: undefined as unknown,
  });
  private readonly attached = injectPageAttached();
  private readonly detachments = new Subject<void>();
  private scheduled = false;
  /** Whether a query waits for the page to be attached again, or for a table. */
  private postponed = false;
  private debounce?: ReturnType<typeof setTimeout>;
  private hookedSource?: (query: ListQuery<Filters>) => Awaitable<PagedResultDto<Row>>;
  private fitToColumns?: (filters: ColumnFilters) => ColumnFilters;
  /** Column filters from the URL that no table has checked yet. */
  private linkedFilters?: ColumnFilters;
  private awaitsTable = false;
  /** Whether the next URL is one that Back should undo. */
  private addsToHistory = false;

  /** Whether `syncWithUrl` has been called. Not public API. */
  ɵisInUrl = false;

  /** The rows of the current page. They stay while the next ones load. */
  readonly items: Signal<Row[]> = computed(() => this.outcome().items);
  /** The number of rows on all pages. */
  readonly total: Signal<number> = computed(() => this.outcome().total);
  /** How the latest request stands. */
  readonly status: Signal<RequestStatus> = computed(() => this.outcome().status);
  /** Whether a request is under way. */
  readonly loading: Signal<boolean> = computed(() => this.status() === 'loading');
  /** Why the latest request failed, if it did. */
  readonly error: Signal<unknown> = computed(() => this.outcome().error);
  /** The custom filters. */
  readonly filters: Signal<Partial<Filters>> = computed(() => this.state().filters);
  /** Search, filters and sorting. It stays the same object while only the page changes. */
  readonly criteria: Signal<ListCriteria<Filters>> = computed(
    () => {
      const { page, maxResultCount, ...criteria } = this.state();
      return criteria;
    },
    { equal: deepEqual },
  );

  /** Emits each query as it is sent. */
  readonly query$: Observable<ListQuery<Filters>> = this.queries.asObservable();
  /** `loading` as an observable. */
  readonly isLoading$: Observable<boolean> = this.states.observe(this.loading);
  /** `status` as an observable. */
  readonly requestStatus$: Observable<RequestStatus> = this.states.observe(this.status);

  constructor() {
    this.schedule();
    this.states
      .changes(this.attached)
      .pipe(takeUntilDestroyed())
      .subscribe((attached) => (attached ? this.resume() : this.pause()));
    this.destroyRef.onDestroy(() => {
      clearTimeout(this.debounce);
      this.queries.complete();
    });
  }

  /** The text filter. Setting it waits for a pause in typing, then returns to the first page. */
  get filter(): string {
    return this.typed();
  }

  set filter(text: string | null | undefined) {
    this.typed.set(String(text ?? ''));
    clearTimeout(this.debounce);
    const apply = () => this.change({ filter: untracked(this.typed).trim() });
    if (this.debounceTime) this.debounce = setTimeout(apply, this.debounceTime);
    else apply();
  }

  /** The current page, from 0. */
  get page(): number {
    return this.state().page;
  }

  set page(page: number | string) {
    // Text that still waits for its pause would return to the first page afterwards.
    const pending = this.keepsPage && { filter: untracked(this.typed).trim() };
    this.change({ page: requireCount('page', page, 0), ...pending });
  }

  /** The size of a page. It can be set as text, as a `<select>` gives it. */
  get maxResultCount(): number {
    return this.state().maxResultCount;
  }

  set maxResultCount(size: number | string) {
    this.change({ maxResultCount: requireCount('maxResultCount', size, 1) });
  }

  /** The field to sort by, or empty. */
  get sortKey(): string {
    return this.state().sortKey;
  }

  set sortKey(sortKey: string | null | undefined) {
    this.change({ sortKey: sortKey ?? '' });
  }

  /** `asc`, `desc` or empty. */
  get sortOrder(): string {
    return this.state().sortOrder;
  }

  set sortOrder(sortOrder: string | null | undefined) {
    this.change({ sortOrder: sortOrder ?? '' });
  }

  /** The number of rows on all pages. Each answer sets it. */
  get totalCount(): number {
    return this.total();
  }

  set totalCount(total: number) {
    this.report({ total });
  }

  /** Changes some custom filters, and returns to the first page. `undefined` clears one. */
  setFilters(changes: Partial<Filters>): void {
    this.change({ filters: { ...untracked(this.filters), ...changes } });
  }

  /** Replaces the given criteria at once, and returns to the first page. */
  setCriteria(changes: Partial<ListCriteria<Filters>>): void {
    const current = untracked(this.criteria);
    const given = Object.entries(changes).filter(([, value]) => value !== undefined);
    const next: ListCriteria<Filters> = { ...current, ...Object.fromEntries(given) };
    next.columnFilters = this.fitToColumns?.(next.columnFilters) ?? next.columnFilters;
    this.addsToHistory ||= !deepEqual(next.columnFilters, current.columnFilters);
    if (changes.filter !== undefined) this.typed.set(next.filter);
    this.change(next);
  }

  /**
   * Asks the hooked source for any rows that meet the criteria, and leaves the list as it is. It
   * emits once; unsubscribe to cancel. Servers give at most 1,000 rows at a time.
   */
  loadRange(
    skipCount: number,
    maxResultCount: number,
    criteria: ListCriteria<Filters> = untracked(this.criteria),
  ): Observable<PagedResultDto<Row>> {
    return toObservable(() => {
      if (!this.hookedSource) throw new Error('Pergola: call hookToQuery before loadRange.');
      return this.hookedSource({ ...toQuery({ ...criteria, page: 0, maxResultCount }), skipCount });
    }).pipe(take(1));
  }

  /** Loads the first page again; with `provideAbpCompat()`, the current one. */
  readonly get = (): void => {
    this.change({ ...(!this.keepsPage && { page: 0 }), filter: untracked(this.typed).trim() });
    this.schedule();
  };

  /** Loads the current page again. */
  readonly getWithoutPageReset = (): void => this.schedule();

  /**
   * Calls `source` for each query, with or without a subscriber. The result emits each page, and
   * carries on after a failure, which goes to `error`.
   */
  hookToQuery<T extends Row>(
    source: (query: ListQuery<Filters>) => Awaitable<PagedResultDto<T>>,
  ): Observable<PagedResultDto<T>> {
    this.hookedSource = source;
    const pages = new ReplaySubject<PagedResultDto<T>>(1);
    this.queries
      .pipe(
        // A query that is about to be replaced need not be sent.
        filter(() => !this.scheduled),
        switchMap((query) => this.request(() => source(query))),
        takeUntilDestroyed(this.destroyRef),
      )
      .subscribe(pages);
    return pages.asObservable();
  }

  /** Keeps the state in the URL's query. Set the list's defaults first. */
  syncWithUrl(options?: ListUrlOptions<Filters> | null): void {
    const router = this.injector.get(Router);
    const url = new ListUrl(untracked(this.state), options ?? {});
    let writing = 0;
    this.ɵisInUrl = true;

    this.injector
      .get(ActivatedRoute)
      .queryParamMap.pipe(takeUntilDestroyed(this.destroyRef))
      .subscribe((params) => {
        if (writing) return;
        this.addsToHistory = false;
        const next = url.read(params, untracked(this.state));
        next.columnFilters = this.admitLinked(next.columnFilters);
        if (deepEqual(url.write(next), url.write(untracked(this.state)))) return;
        this.typed.set(next.filter);
        this.change(next);
      });

    this.queries.pipe(takeUntilDestroyed(this.destroyRef)).subscribe(() => {
      const replaceUrl = !this.addsToHistory;
      this.addsToHistory = false;
      // A navigation of the list's own would cancel the one that takes the user elsewhere.
      if (router.currentNavigation() && !writing) return;
      const tree = router.parseUrl(router.url);
      const merged = Object.entries({ ...tree.queryParams, ...url.write(this.state()) });
      tree.queryParams = Object.fromEntries(merged.filter(([, value]) => value !== null));
      if (router.serializeUrl(tree) === router.url && !writing) return;
      writing++;
      void router.navigateByUrl(tree, { replaceUrl, scroll: 'manual' }).finally(() => writing--);
    });
  }

  /** Takes a table's way to drop the filters that its columns cannot have. Not public API. */
  ɵfitFiltersWith(fit: (filters: ColumnFilters) => ColumnFilters): void {
    const { page, columnFilters } = untracked(this.state);
    this.fitToColumns = fit;
    this.change({ page, columnFilters: fit(this.linkedFilters ?? columnFilters) });
    this.linkedFilters = undefined;
    this.stopAwaitingTable();
  }

  /**
   * A server refuses a filter that it does not know, and only the table knows the columns. So a
   * URL's filters wait for a table, and the list with them until the page has settled without one.
   */
  private admitLinked(filters: ColumnFilters): ColumnFilters {
    if (this.fitToColumns) return this.fitToColumns(filters);
    const current = untracked(this.state).columnFilters;
    this.linkedFilters = undefined;
    if (deepEqual(filters, current)) return current;
    this.linkedFilters = filters;
    this.awaitsTable = true;
    this.report({ status: 'loading' });
    this.schedule();
    void whenSettled(this.injector).then(() => this.stopAwaitingTable());
    return current;
  }

  private stopAwaitingTable(): void {
    this.awaitsTable = false;
    this.resume();
  }

  private pause(): void {
    if (!this.loading()) return;
    this.postponed = true;
    this.detachments.next();
  }

  private resume(): void {
    if (this.postponed) this.schedule();
  }

  private change(changes: Partial<ListState<Filters>>): void {
    const state = untracked(this.state);
    if (deepEqual({ ...state, ...changes }, state)) return;
    this.state.set({ ...state, page: 0, ...changes });
    this.schedule();
  }

  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    const done = untracked(() => this.tasks.add());
    void Promise.resolve().then(() => {
      this.scheduled = false;
      this.postponed = !this.attached() || this.awaitsTable;
      if (!this.postponed) this.queries.next(toQuery(this.state()));
      done();
    });
  }

  private request<T extends Row>(
    load: () => Awaitable<PagedResultDto<T>>,
  ): Observable<PagedResultDto<T>> {
    const done = this.tasks.add();
    this.report({ status: 'loading', error: undefined });
    return toObservable(load).pipe(
      filter((result) => !this.stepBack(result)),
      tap({
        next: (result) => {
          const items = result?.items ?? [];
          this.report({ status: 'success', items, total: result?.totalCount ?? items.length });
          done();
        },
        complete: () => this.loading() && !this.scheduled && this.report({ status: 'idle' }),
      }),
      catchError((error: unknown) => {
        // The old rows would pass for those of the page that was asked for.
        this.report({ status: 'error', items: [], error });
        return EMPTY;
      }),
      // Its failure would show over another page.
      takeUntil(this.detachments),
      finalize(done),
    );
  }

  /** Moves to the last page when the current one no longer exists, and tells whether it did. */
  private stepBack(result: PagedResultDto<unknown> | null): boolean {
    const lastPage = Math.max(Math.ceil((result?.totalCount ?? 0) / this.maxResultCount) - 1, 0);
    if (result?.items?.length || this.page <= lastPage) return false;
    this.page = lastPage;
    return true;
  }

  private report(changes: Partial<ReturnType<typeof this.outcome>>): void {
    this.outcome.set({ ...untracked(this.outcome), ...changes });
    // A subscriber may keep the rows in plain fields.
    this.view?.markForCheck();
  }
}

function toObservable<T>(load: () => Awaitable<T>): Observable<T> {
  return defer(() => {
    const answer = load();
    return isObservable(answer) ? answer : Promise.resolve(answer);
  });
}
