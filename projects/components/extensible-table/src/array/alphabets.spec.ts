import { ApplicationRef, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { hookToArray, provideExtensiblePage } from '@pergola/components/extensible';
import { LIST_QUERY_DEBOUNCE_TIME, ListService } from '@pergola/core';
import { provideAbpTesting } from '@pergola/core/testing';

jest.setTimeout(30_000);

it.each([
  ['cs', 'cukr čaj hrad chata'],
  ['es', 'nube ñandú oso'],
  ['fi', 'zeta åland äiti öljy'],
  ['hi', 'आम कमल किताब Zoo'],
  ['hu', 'cukor csak ozon öt'],
  ['is', 'auga ás þak æði öl'],
  ['ro', 'sud șarpe tren țară'],
  ['ru', 'дом ёж жук Zoo'],
  ['sk', 'cukor čaj hrad chata'],
  ['sv', 'zon år älg öl'],
  ['zh-Hant', '一 人 山 水'],
])('sorts an array by the alphabet of %s', async (defaultLanguage, sorted) => {
  TestBed.configureTestingModule({
    providers: [
      provideAbpTesting({ defaultLanguage }),
      provideExtensiblePage('Words', {}),
      { provide: LIST_QUERY_DEBOUNCE_TIME, useValue: 0 },
      ListService,
    ],
  });
  const words = sorted.split(' ').map((word) => ({ word }));
  const list = TestBed.runInInjectionContext(() => inject(ListService<object, { word: string }>));
  TestBed.runInInjectionContext(() => hookToArray(list, () => [...words].reverse()));
  list.setCriteria({ sortKey: 'word' });
  await TestBed.inject(ApplicationRef).whenStable();
  expect(list.items()).toEqual(words);
});
