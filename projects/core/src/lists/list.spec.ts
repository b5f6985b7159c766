import { Location } from '@angular/common';
import { PendingTasks } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router } from '@angular/router';
import { LIST_QUERY_DEBOUNCE_TIME, ListQuery, ListService, PagedResultDto } from '@pergola/core';
import { provideAbpTesting } from '@pergola/core/testing';
import { Subject } from 'rxjs';

type Filters = { status?: number };
const tick = (ms = 0) => jest.advanceTimersByTimeAsync(ms);
let calls: { query: ListQuery<Filters>; answer: Subject<PagedResultDto<string>> }[];

async function setUp(url?: string, whileStarting = () => {}) {
  jest.useFakeTimers();
  calls = [];
  TestBed.configureTestingModule({
    providers: [
      provideAbpTesting({ routes: [{ path: '**', children: [] }] }),
      ListService,
      { provide: LIST_QUERY_DEBOUNCE_TIME, useValue: 200 },
    ],
  });
  if (url) await TestBed.inject(Router).navigateByUrl(url);
  const list = TestBed.inject(ListService<Filters, string>);
  if (url) list.syncWithUrl({ filters: { status: Number } });
  const pages = list.hookToQuery((query) => {
    calls.push({ query, answer: new Subject() });
    return calls.at(-1)!.answer;
  });
  whileStarting();
  await tick();
  return { list, pages };
}

async function answer(items: string[], totalCount: number, call = calls.at(-1)!) {
  call.answer.next({ items, totalCount });
  call.answer.complete();
  await tick();
}

afterEach(() => jest.useRealTimers());

describe('ListService', () => {
  it('makes one request for changes made together, and shares its answer', async () => {
    const { list, pages } = await setUp();
    list.maxResultCount = 5;
    list.sortKey = 'name';
    list.sortOrder = 'desc';
    list.setFilters({ status: 1 });
    list.page = 2;
    await tick();
    await answer(['a'], 11);
    const seen = jest.fn();
    pages.subscribe(seen);
    expect(calls.map(({ query }) => query)).toEqual([
      { skipCount: 0, maxResultCount: 10 },
      { skipCount: 10, maxResultCount: 5, sorting: 'name desc', status: 1 },
    ]);
    expect(seen).toHaveBeenCalledWith({ items: ['a'], totalCount: 11 });
    expect([list.items(), list.total(), list.loading()]).toEqual([['a'], 11, false]);
  });

  it('asks once, for the first page, after typing on a later one', async () => {
    const { list } = await setUp();
    list.page = 2;
    await tick();
    calls = [];
    for (const text of ['o', 'oa', 'oak ']) {
      list.filter = text;
      await tick(150);
    }
    expect([calls, list.filter]).toEqual([[], 'oak ']);
    await tick(50);
    expect(calls.map(({ query }) => query)).toEqual([
      { filter: 'oak', skipCount: 0, maxResultCount: 10 },
    ]);
  });

  it('steps back when the last page has gone', async () => {
    const { list } = await setUp();
    list.page = 2;
    await tick();
    await answer([], 20);
    expect([list.page, calls.at(-1)!.query.skipCount, list.loading()]).toEqual([1, 10, true]);
  });

  it('lets the newest request win, and works after a failure', async () => {
    const { list } = await setUp();
    const statuses: string[] = [];
    list.requestStatus$.subscribe((status) => statuses.push(status));
    list.page = 1;
    await tick();
    expect(calls[0].answer.observed).toBe(false);
    calls[1].answer.error('Broken');
    expect(list.error()).toBe('Broken');
    list.get();
    await tick();
    await answer(['a'], 1);
    expect(statuses).toEqual(['loading', 'error', 'loading', 'success']);
    expect([list.page, list.error()]).toEqual([0, undefined]);
  });

  it('cancels its request and its wait when it is destroyed', async () => {
    const { list } = await setUp();
    list.filter = 'late';
    TestBed.resetTestingModule();
    await tick(500);
    expect(calls.map((call) => call.answer.observed)).toEqual([false]);
  });

  it('refuses a page or a size that makes no sense', async () => {
    const { list } = await setUp();
    expect(() => (list.page = -1)).toThrow('page must be a whole number from 0, not -1');
    expect(() => (list.maxResultCount = 0.5)).toThrow('maxResultCount');
  });

  it('reads its state from the URL, writes it there, and follows it', async () => {
    const { list } = await setUp('/x?page=3&size=5&sort=name%20desc&filter=a%26b&status=2&other=1');
    const router = TestBed.inject(Router);
    expect(calls.map(({ query }) => query)).toEqual([
      { skipCount: 10, maxResultCount: 5, sorting: 'name desc', filter: 'a&b', status: 2 },
    ]);
    list.maxResultCount = 10;
    list.setFilters({ status: undefined });
    await tick();
    expect([router.url, calls.length]).toEqual(['/x?sort=name%20desc&filter=a%26b&other=1', 2]);

    await router.navigateByUrl('/x');
    await tick();
    expect([calls.at(-1)!.query, list.filter]).toEqual([{ skipCount: 0, maxResultCount: 10 }, '']);
  });

  it('ignores values in the URL that make no sense', async () => {
    await setUp('/x?page=-2&size=99999&sort=a;b&status=abc');
    expect(calls.map(({ query }) => query)).toEqual([{ skipCount: 0, maxResultCount: 1000 }]);
  });
});

it('takes numbers as text, and null for nothing', async () => {
  const { list } = await setUp();
  list.syncWithUrl(null);
  list.maxResultCount = '20';
  list.sortKey = 'name';
  list.sortOrder = null;
  list.page = '2';
  await tick();
  expect(calls.at(-1)?.query).toEqual({ skipCount: 40, maxResultCount: 20, sorting: 'name' });
  expect(() => (list.page = '')).toThrow('whole number');
  expect(() => (list.maxResultCount = 'all')).toThrow('not all');
});

describe('criteria', () => {
  const columnFilters = { total: { gte: 5 } };
  const json = '{"total":{"gte":5}}';
  const link = `/x?page=2&columnFilters=${encodeURIComponent('{"total":{"gte":5},"junk":1}')}`;

  it('are set together, without the pause for typing, and outlast paging', async () => {
    const { list } = await setUp();
    list.setFilters({ status: 1 });
    list.page = 3;
    list.setCriteria({ filter: 'oak', sortKey: 'name', filters: {}, columnFilters });
    await tick();
    expect(calls.slice(1).map(({ query }) => query)).toEqual([
      { skipCount: 0, maxResultCount: 10, filter: 'oak', sorting: 'name', columnFilters: json },
    ]);
    const before = list.criteria();
    list.page = 1;
    list.setCriteria({ filter: undefined, columnFilters: undefined });
    expect(list.criteria()).toBe(before);
    expect(list.filter).toBe('oak');
  });

  it('give any range of rows, and the list stays as it is', async () => {
    const { list } = await setUp();
    list.setCriteria({ columnFilters });
    await tick();
    await answer(['a'], 900);
    const seen = jest.fn();
    list.loadRange(250, 500).subscribe(seen);
    expect(calls.at(-1)!.query).toEqual({
      skipCount: 250,
      maxResultCount: 500,
      columnFilters: json,
    });
    expect(list.loading()).toBe(false);
    await answer(['z'], 901);
    expect(seen.mock.calls).toEqual([[{ items: ['z'], totalCount: 901 }]]);
    expect([list.items(), list.total(), list.page]).toEqual([['a'], 900, 0]);

    list
      .loadRange(0, 1, { ...list.criteria(), columnFilters: {} })
      .subscribe()
      .unsubscribe();
    expect(calls.at(-1)!.query).toEqual({ skipCount: 0, maxResultCount: 1 });
    expect(calls.at(-1)!.answer.observed).toBe(false);
  });

  it("send a link's column filters only once a table has checked them", async () => {
    let loaded = () => {};
    const { list } = await setUp(link, () => (loaded = TestBed.inject(PendingTasks).add()));
    expect([calls, list.loading()]).toEqual([[], true]);
    list.ɵfitFiltersWith(({ total }) => ({ total }));
    loaded();
    await tick(100);
    expect(calls.map(({ query }) => query)).toEqual([
      { skipCount: 10, maxResultCount: 10, columnFilters: json },
    ]);
  });

  it('go without them on a page that has no such table', async () => {
    await setUp(link);
    await tick(100);
    expect(calls.map(({ query }) => query)).toEqual([{ skipCount: 10, maxResultCount: 10 }]);
  });

  it('wait three seconds at most in an app that never settles, and apply once a table comes', async () => {
    const { list } = await setUp(link, () => TestBed.inject(PendingTasks).add());
    await tick(2900);
    expect(calls).toEqual([]);
    await tick(200);
    expect(calls.map(({ query }) => query)).toEqual([{ skipCount: 10, maxResultCount: 10 }]);
    list.ɵfitFiltersWith(({ total }) => ({ total }));
    await tick(100);
    expect(calls.at(-1)?.query.columnFilters).toBe(json);
  });

  it('add to the history for a column filter, and for nothing else', async () => {
    const { list } = await setUp('/x');
    const go = jest.spyOn(TestBed.inject(Location), 'go');
    list.setCriteria({ sortKey: 'name' });
    await tick();
    expect(go).not.toHaveBeenCalled();
    list.setCriteria({ columnFilters });
    await tick();
    list.page = 1;
    await tick();
    expect(go).toHaveBeenCalledTimes(1);
  });
});
