import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, ErrorHandler, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import {
  EntityProp,
  ExtensibleTableComponent,
  provideExtensiblePage,
} from '@pergola/components/extensible';
import { TableFiltersHarness } from '@pergola/components/testing';
import {
  LIST_QUERY_DEBOUNCE_TIME,
  ListQuery,
  ListService,
  SessionStateService,
  TimezoneService,
} from '@pergola/core';
import { provideAbpTesting } from '@pergola/core/testing';
import * as fc from 'fast-check';
import { EMPTY, Subject, of } from 'rxjs';
import { filterFieldsOf } from './filter-fields';
import { fitFilters } from './fit-filters';
// Or the first test would have to wait for it to be compiled.
import './table-filters.component';

jest.setTimeout(30_000);

const authors = ['Ash', 'Birch', 'Cedar'].map((name, at) => ({ key: `Sample ${name}`, value: at }));
let labelOfEight: Subject<string>;
const nameAuthor = (id: string | number) =>
  id === 8 ? (labelOfEight = new Subject()) : (authors[+id]?.key ?? '');
const findAuthors = (search: string) => {
  if (search === 'fail') return Promise.reject(new Error('Offline'));
  if (search === 'no body') return of(null as never);
  if (search === 'no answer') return EMPTY;
  return authors.filter(({ key }) => key.includes(search)).slice(0, 2);
};
const columns: EntityProp[] = [
  { type: 'string', name: 'title' },
  {
    type: 'number',
    name: 'price',
    numberFormat: { notation: 'compact', maximumSignificantDigits: 2 },
  },
  { type: 'number', name: 'share', numberFormat: { style: 'percent' } },
  { type: 'date', name: 'printed' },
  { type: 'datetime', name: 'added' },
  { type: 'boolean', name: 'lent' },
  { type: 'enum', name: 'cover', enumList: ['Soft', 'Hard'].map((key, value) => ({ key, value })) },
  {
    type: 'string',
    name: 'author',
    filter: {
      field: 'authorId',
      options: findAuthors,
      valueLabel: nameAuthor,
    },
  },
  { type: 'string', name: 'optedOut', filter: false },
  { type: 'string', name: 'resolved', valueResolver: () => '' },
  { type: 'string', name: 'Extra', isExtra: true },
  { type: 'string', name: 'OptedIn', isExtra: true, filter: true },
  { type: 'string', name: 'secret', permission: 'Secrets' },
];
let queries: ListQuery<object>[];

@Component({
  imports: [ExtensibleTableComponent],
  providers: [ListService, provideExtensiblePage('Books', { entityProps: columns })],
  template: '<abp-extensible-table [filterable]="filterable()" [list]="list" />',
})
class Books {
  list = inject(ListService);
  filterable = signal(true);

  constructor() {
    this.list.syncWithUrl();
    this.list.hookToQuery((query) => (queries.push(query), { items: [], totalCount: 0 }));
  }
}

const link = (filters: unknown) => `/?columnFilters=${encodeURIComponent(JSON.stringify(filters))}`;
const sent = () => JSON.parse(queries.at(-1)?.columnFilters ?? '{}');

async function setUp(url = '/', timezone = 'Europe/Berlin') {
  queries = [];
  const handleError = jest.fn();
  TestBed.configureTestingModule({
    providers: [
      provideAbpTesting({ routes: [{ path: '', component: Books }], languages: ['en', 'de'] }),
      { provide: TimezoneService, useValue: { timezone } },
      { provide: LIST_QUERY_DEBOUNCE_TIME, useValue: 0 },
      { provide: ErrorHandler, useValue: { handleError } },
    ],
  });
  const router = await RouterTestingHarness.create();
  const page = await router.navigateByUrl(url, Books);
  await router.fixture.whenStable();
  const loader = TestbedHarnessEnvironment.loader(router.fixture);
  return { filters: await loader.getHarness(TableFiltersHarness), page, router, handleError };
}

describe('a filterable table', () => {
  it('has a filter for each type, shown as a chip and kept in the URL', async () => {
    const { filters } = await setUp();
    expect((await filters.getColumns()).join(' ')).toBe(
      'title price share printed added lent cover author OptedIn',
    );
    await filters.setText('title', ' <b>50%</b> ');
    await filters.setRange('price', '1,000.5', '');
    await filters.setRange('share', '', '7');
    await filters.setRange('printed', '2026-01-31', '2026-01-31');
    // The clocks go forward on that day.
    await filters.setRange('added', '2026-03-28', '2026-03-29');
    await filters.setChoices('lent', ['No']);
    await filters.setChoices('cover', ['Soft', 'Hard']);
    await filters.setChoices('author', ['Sample Cedar'], 'Ced');
    expect(await filters.getChips()).toEqual([
      'title: <b>50%</b>',
      'price: at least 1,000.5',
      'share: at most 7%',
      'printed: 1/31/2026',
      'added: 3/28/2026 – 3/29/2026',
      'lent: No',
      'cover: Soft, Hard',
      'author: Sample Cedar',
    ]);
    expect(sent()).toEqual({
      title: { contains: '<b>50%</b>' },
      price: { gte: 1000.5 },
      share: { lte: 0.07 },
      printed: { gte: '2026-01-31', lte: '2026-01-31' },
      added: { gte: '2026-03-27T23:00:00.000Z', lt: '2026-03-29T22:00:00.000Z' },
      lent: { in: [false] },
      cover: { in: [0, 1] },
      authorId: { in: [2] },
    });
    const router = TestBed.inject(Router);
    expect(JSON.parse(router.parseUrl(router.url).queryParams['columnFilters'])).toEqual(sent());

    await filters.remove('price');
    await filters.setText('title', '');
    expect(Object.keys(sent())).toEqual(['share', 'printed', 'added', 'lent', 'cover', 'authorId']);
    await filters.clear();
    expect([await filters.getChips(), sent(), router.url]).toEqual([[], {}, '/']);
  });

  it("reads the culture's numbers, and says why it refuses an entry", async () => {
    const { filters } = await setUp();
    await filters.setRange('price', '9', '2');
    expect(await filters.getError()).toBe('The range ends before it starts.');
    await filters.setRange('printed', '0026-01-01', '');
    expect(await filters.getError()).toContain('four digits');
    TestBed.inject(SessionStateService).setLanguage('de');
    await filters.setRange('price', '1.5', '');
    expect(await filters.getError()).toContain('wie 1234,5');
    expect(sent()).toEqual({});
    await filters.setRange('price', '-1,5', '1.000');
    expect(sent()).toEqual({ price: { gte: -1.5, lte: 1000 } });
  });

  it('opens a link with one request, which has only what the columns allow', async () => {
    const added = { gte: '2026-03-27T23:00:00.000Z' };
    const bad = { secret: { contains: 'a' }, price: { gte: 'x' }, printed: { gte: '2026-02-30' } };
    const given = { ...bad, added, cover: { in: [1, 9, {}] }, authorId: { in: [2] }, title: null };
    const { filters, router, page } = await setUp(link(given), 'Asia/Tokyo');
    expect(await filters.getChips()).toEqual([
      'added: from 3/28/2026, 8:00 AM',
      'cover: Hard',
      'author: Sample Cedar',
    ]);
    expect(queries).toHaveLength(1);
    expect(sent()).toEqual({ added, cover: { in: [1] }, authorId: { in: [2] } });

    await router.navigateByUrl(link({ ...bad, lent: { in: [true] } }));
    expect([await filters.getChips(), sent()]).toEqual([['lent: Yes'], { lent: { in: [true] } }]);
    page.filterable.set(false);
    expect([await filters.getChips(), sent()]).toEqual([[], {}]);
  });

  it("keeps a lookup's ticks in view, also when its search fails", async () => {
    const { filters, handleError } = await setUp(link({ authorId: { in: [2] } }));
    expect(await filters.getChoices('author', 'Ash')).toEqual(['Sample Cedar', 'Sample Ash']);
    expect(await filters.getChoices('author', 'fail')).toEqual(['Sample Cedar']);
    expect(document.body.textContent).toContain('The choices could not be loaded.');
    expect(handleError.mock.calls).toEqual([[new Error('Offline')]]);
  });

  it.each(['no body', 'no answer'])('finds nothing in a lookup that gives %s', async (search) => {
    const { filters, handleError } = await setUp();
    expect(await filters.getChoices('author', search)).toEqual([]);
    const status = document.querySelector('abp-filter-choices [role=status]');
    expect([status?.textContent, handleError.mock.calls]).toEqual(['Nothing matches.', []]);
  });

  it('shows a value that has no label as itself, and stops asking when the table goes', async () => {
    const { filters, page, router } = await setUp(link({ authorId: { in: [7] } }));
    expect(await filters.getChips()).toEqual(['author: 7']);
    page.list.setCriteria({ columnFilters: { authorId: { in: [8] } } });
    TestBed.tick();
    expect(labelOfEight.observed).toBe(true);
    router.fixture.destroy();
    expect(labelOfEight.observed).toBe(false);
  });
});

it('makes of any JSON a set of filters that is within the limits, and stays as it is', () => {
  const fields = filterFieldsOf(columns);
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom('2026-01-31', '2026-01-31T09:30:00Z', '2026-01-31T25:00:00Z', 0, true, '\0'),
    fc.array(fc.string({ minLength: 30, maxLength: 60 }), { minLength: 60, maxLength: 120 }),
  );
  const filter = fc.dictionary(fc.constantFrom('contains', 'in', 'gte', 'lte', 'lt', '$ne'), value);
  const name = fc.constantFrom('__proto__', 'other', ...fields.map((field) => field.name));
  const given = fc.oneof(fc.jsonValue(), fc.dictionary(name, fc.oneof(filter, value)));
  fc.assert(
    fc.property(given, (json) => {
      const fitted = fitFilters(json, fields);
      const text = JSON.stringify(fitted);
      expect(text.length).toBeLessThanOrEqual(4000);
      expect(text).not.toMatch(/"(\$ne|other|__proto__)":|\\u0000|"(gte|lte?)":"[^"]*T25/);
      expect(JSON.stringify(fitFilters(JSON.parse(text), fields))).toBe(text);
    }),
    { seed: 15, numRuns: 300 },
  );
});
