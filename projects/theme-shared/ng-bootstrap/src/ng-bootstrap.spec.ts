import '@angular/localize/init';
import { Component, Provider, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { NgbAlert } from '@ng-bootstrap/ng-bootstrap/alert';
import { NgbCarouselModule } from '@ng-bootstrap/ng-bootstrap/carousel';
import {
  NgbDateAdapter,
  NgbDateNativeUTCAdapter,
  NgbDateParserFormatter,
  NgbDatepickerConfig,
  NgbDatepickerModule,
} from '@ng-bootstrap/ng-bootstrap/datepicker';
import { NgbPagination } from '@ng-bootstrap/ng-bootstrap/pagination';
import { NgbTimepicker } from '@ng-bootstrap/ng-bootstrap/timepicker';
import { NgbToast } from '@ng-bootstrap/ng-bootstrap/toast';
import { LocalizationService, SessionStateService } from '@pergola/core';
import { provideAbpTesting } from '@pergola/core/testing';
import { provideNgBootstrap } from '@pergola/theme-shared/ng-bootstrap';
import fc from 'fast-check';
import { firstValueFrom } from 'rxjs';

@Component({
  imports: [
    NgbAlert,
    NgbCarouselModule,
    NgbDatepickerModule,
    NgbPagination,
    NgbTimepicker,
    NgbToast,
    ReactiveFormsModule,
  ],
  template: `
    <input ngbDatepicker [formControl]="day" />
    <ngb-datepicker weekdays="short" [startDate]="{ year: 2026, month: 3 }" />
    <ngb-timepicker [seconds]="true" [formControl]="time" />
    <ngb-pagination [collectionSize]="30" [boundaryLinks]="true" />
    <ngb-alert
      ><p><button id="own" aria-label="Next">Own</button></p></ngb-alert
    >
    <ngb-toast header="Note" [autohide]="false" />
    <ngb-carousel [interval]="0" [showNavigationIndicators]="false" />
  `,
})
class Page {
  private readonly adapter = inject(NgbDateAdapter);
  day = new FormControl(this.adapter.toModel({ year: 2026, month: 3, day: 4 }));
  time = new FormControl({ hour: 15, minute: 5, second: 0 });
}

async function setUp(language: string, ...providers: Provider[]) {
  const languages = ['en', 'de', 'ar', 'tr', 'zh-Hans'];
  TestBed.configureTestingModule({
    providers: [
      provideAbpTesting({ languages, defaultLanguage: language }),
      provideNgBootstrap(),
      providers,
    ],
  });
  const fixture = TestBed.createComponent(Page);
  await fixture.whenStable();
  const root: HTMLElement = fixture.nativeElement;
  const all = (selector: string) => [...root.querySelectorAll(selector)];
  const input = root.querySelector('input')!;
  return {
    page: fixture.componentInstance,
    root,
    input,
    labels: () => all(':is(a, button, input, select)[aria-label]').map(labelOf),
    weekdays: () => all('[role=columnheader]').map((cell) => cell.textContent),
    clock: () => all('ngb-timepicker input').map((box) => (box as HTMLInputElement).value),
    async render() {
      fixture.changeDetectorRef.markForCheck();
      await fixture.whenStable();
    },
    type(text: string) {
      input.value = text;
      input.dispatchEvent(new Event('input'));
    },
    async switchTo(culture: string) {
      const switched = firstValueFrom(TestBed.inject(LocalizationService).languageChange$);
      TestBed.inject(SessionStateService).setLanguage(culture);
      await switched;
      await fixture.whenStable();
    },
  };
}

const labelOf = (element: Element) => element.getAttribute('aria-label');

describe('provideNgBootstrap', () => {
  it('gives pickers the culture’s text, names, first weekday and clock', async () => {
    const { input, root, weekdays, clock } = await setUp('en');
    expect([input.value, weekdays()[0], clock()[0]]).toEqual(['3/4/2026', 'Sun', '03']);
    expect(root.querySelector('ngb-timepicker')!.textContent).toContain('PM');
  });

  it('brings the pickers on the screen into a new language, and keeps their values', async () => {
    const { input, page, root, weekdays, clock, switchTo } = await setUp('en');
    await switchTo('de');
    expect([input.value, weekdays()[0], clock()[0]]).toEqual(['4.3.2026', 'Mo', '15']);
    expect(root.querySelector('[aria-label="Samstag, 14. März 2026"]')).not.toBeNull();
    expect([page.day.value, page.day.dirty]).toEqual([{ year: 2026, month: 3, day: 4 }, false]);
    // Turkish weeks begin on Monday too, so only the names change.
    await switchTo('tr');
    expect(weekdays()[0]).toBe('Pzt');
  });

  it('searches the page once after its elements have changed, and not after other renders', async () => {
    const { root, render, weekdays, switchTo } = await setUp('en');
    const search = jest.spyOn(document, 'querySelectorAll');
    await render();
    expect(search).not.toHaveBeenCalled();
    // As the router keeps a page aside.
    root.remove();
    await render();
    expect(search).toHaveBeenCalledTimes(1);
    search.mockRestore();

    await switchTo('de');
    document.body.append(root);
    await render();
    expect(weekdays()[0]).toBe('Mo');
    expect(root.querySelector('[aria-label="Next month"]')).toBeNull();
  });

  it('leaves text that is no date, and refuses it', async () => {
    const { input, page, type, switchTo } = await setUp('en');
    type('2/30/2026');
    await switchTo('de');
    expect([input.value, page.day.hasError('ngbDate')]).toEqual(['2/30/2026', true]);
    type('30.1.2026');
    expect(page.day.value).toEqual({ year: 2026, month: 1, day: 30 });
  });

  it('works with the app’s date adapter', async () => {
    const adapter = { provide: NgbDateAdapter, useClass: NgbDateNativeUTCAdapter };
    const { input, page, switchTo } = await setUp('en', adapter);
    await switchTo('de');
    expect([input.value, page.day.value]).toEqual(['4.3.2026', new Date('2026-03-04')]);
  });

  it('keeps the first weekday that the app has chosen', async () => {
    const config = Object.assign(new NgbDatepickerConfig(), { firstDayOfWeek: 3 });
    const { weekdays, switchTo } = await setUp('en', {
      provide: NgbDatepickerConfig,
      useValue: config,
    });
    expect(weekdays()[0]).toBe('Wed');
    await switchTo('de');
    expect(weekdays()[0]).toBe('Mi');
  });

  it.each(['ar', 'zh-Hans'])(
    'leaves no label of ng-bootstrap in English for %s',
    async (culture) => {
      const { root, labels, switchTo } = await setUp('en');
      const english = labels();
      await switchTo(culture);
      expect(labels().filter((label) => /[a-z]/.test(label!))).toEqual(['Next']);
      expect(labelOf(root.querySelector('#own')!)).toBe('Next');
      const hiddenTexts = root.querySelectorAll('button > .visually-hidden');
      expect([...hiddenTexts].filter((text) => !labelOf(text.parentElement!))).toEqual([]);
      await switchTo('en');
      expect(labels()).toEqual(expect.arrayContaining(english));
    },
  );

  it.each(['en', 'de', 'ar', 'tr', 'zh-Hans'])('reads what it writes in %s', async (culture) => {
    await setUp(culture);
    const text = TestBed.inject(NgbDateParserFormatter);
    const dates = fc.record({
      year: fc.integer({ min: 1900, max: 2200 }),
      month: fc.integer({ min: 1, max: 12 }),
      day: fc.integer({ min: 1, max: 28 }),
    });
    fc.assert(
      fc.property(dates, (date) => void expect(text.parse(text.format(date))).toEqual(date)),
      { seed: 1, numRuns: 30 },
    );
  });
});
