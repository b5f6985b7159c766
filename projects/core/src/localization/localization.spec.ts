import { ApplicationRef, Component, ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  AbpDatePipe,
  AbpNumberPipe,
  CultureTexts,
  LocalizationPipe,
  LocalizationService,
  SessionStateService,
  ShortDatePipe,
  ShortDateTimePipe,
  provideAbpCoreChild,
} from '@pergola/core';
import { provideAbpTesting } from '@pergola/core/testing';

const texts = (
  culture: string,
  entries: Record<string, string>,
  resourceName = 'Shop',
  baseResources?: string[],
): CultureTexts => ({
  culture,
  resources: [{ resourceName, texts: entries, baseResources }],
});

function setUp(localizations: CultureTexts[], ...providers: unknown[]) {
  const environment = { localization: { defaultResourceName: 'Shop' } };
  TestBed.configureTestingModule({
    providers: [provideAbpTesting({ options: { environment, localizations } }), providers],
  });
  return TestBed.inject(LocalizationService);
}

async function switchTo(language: string) {
  await TestBed.inject(ApplicationRef).whenStable();
  TestBed.inject(SessionStateService).setLanguage(language);
  await TestBed.inject(ApplicationRef).whenStable();
}

describe('LocalizationService', () => {
  it.each([
    ['Shop::Hi', ['Ada'], 'Hi Ada'],
    ['::Hi', ['$& {1}', 'x'], 'Hi $& {1}'],
    ['::Hi', [0], 'Hi 0'],
    ['::Hi', [], 'Hi {0}'],
    ['::A::B', [], 'nested'],
    ['::Empty', [], ''],
    ['A plain {0}', ['label'], 'A plain label'],
    ['Shop::Missing', [], 'Missing'],
    ['::constructor', [], 'constructor'],
    ['_::Shop::Hi', [], 'Shop::Hi'],
    [{ key: '::Missing', defaultValue: 'Or {0}' }, ['this'], 'Or this'],
    [{ key: '::Hi', defaultValue: 'unused' }, ['you'], 'Hi you'],
    [null, [], ''],
  ])('reads %j with %j as %j', (key, parameters, expected) => {
    const service = setUp([texts('en', { Hi: 'Hi {0}', 'A::B': 'nested', Empty: '' })]);
    expect(service.instant(key, ...parameters)).toBe(expected);
  });

  it('asks base resources in order, past cycles and missing ones', () => {
    const service = setUp([
      texts('en', { Own: 'shop' }, 'Shop', ['Gone', 'First', 'Second']),
      texts('en', { Own: 'first', Shared: 'first' }, 'First', ['Shop', 'Deep']),
      texts('en', { Shared: 'second', Last: 'second' }, 'Second'),
      texts('en', { Last: 'deep' }, 'Deep'),
    ]);
    expect(service.getResource('Shop')).toEqual({ Own: 'shop', Shared: 'first', Last: 'deep' });
    expect(service.instant('::Last')).toBe('deep');
    expect(service.localizeWithFallbackSync(['Second'], ['None', 'Shared'], '-')).toBe('second');
  });

  it('falls back to the parent culture, then to the default language', async () => {
    const service = setUp([
      texts('en', { A: 'en', B: 'en', C: 'en' }),
      texts('de-CH', { A: 'ch' }),
      texts('de', { A: 'de', B: 'de' }),
    ]);
    await switchTo('de-CH');
    expect(['::A', '::B', '::C'].map((key) => service.instant(key))).toEqual(['ch', 'de', 'en']);
  });

  it('loads texts only for a language that shows, and tries again after a failure', async () => {
    const handleError = jest.fn();
    const load = jest
      .fn()
      .mockRejectedValueOnce(new Error('Offline'))
      .mockResolvedValue([{ resourceName: 'Shop', texts: { A: 'tr' } }]);
    const service = setUp(
      [texts('en', { A: 'en' })],
      provideAbpCoreChild({ localizations: [{ culture: 'tr', resources: load }] }),
      { provide: ErrorHandler, useValue: { handleError } },
    );
    await switchTo('de');
    expect(load).not.toHaveBeenCalled();
    await switchTo('tr');
    expect(service.instant('::A')).toBe('en');
    expect(handleError.mock.calls[0][0].message).toMatch(/"tr" texts.*Offline/);
    await switchTo('en');
    await switchTo('tr');
    expect(service.instant('::A')).toBe('tr');
  });

  it.each([
    ['ar', 'حفظ'],
    ['de-DE', 'Speichern'],
    ['en-GB', 'Save'],
    ['es-MX', 'Guardar'],
    ['fr-CA', 'Enregistrer'],
    ['pt', 'Salvar'],
    ['pt-BR', 'Salvar'],
    ['pt-PT', 'Salvar'],
    ['zh-CN', '保存'],
    ['zh-TW', '儲存'],
    ['zh-HK', '儲存'],
    ['ja', 'Save'],
  ])("gives %s the nearest of the shell's languages", async (language, save) => {
    const service = setUp([]);
    await switchTo(language);
    expect([service.language(), service.instant('AbpUi::Save')]).toEqual([language, save]);
    expect(document.documentElement.dir).toBe(language === 'ar' ? 'rtl' : 'ltr');
  });

  it('formats a number that is given as text, and takes null for no options', async () => {
    @Component({
      imports: [AbpDatePipe, AbpNumberPipe],
      template: `{{ '1234.5' | abpNumber: null }} {{ 'n/a' | abpNumber }}
        {{ '2026-01-02' | abpDate: null }}`,
    })
    class Host {}
    setUp([], provideAbpCoreChild(null));
    const { nativeElement } = TestBed.createComponent(Host);
    await switchTo('en');
    expect(nativeElement.textContent).toBe('1,234.5 n/a 1/2/2026');
  });

  it('re-renders texts, dates and numbers in the new language', async () => {
    @Component({
      imports: [AbpNumberPipe, LocalizationPipe, ShortDatePipe, ShortDateTimePipe],
      template: `{{ '::Hi' | abpLocalization: ['a', 'b'] }} {{ 1234.5 | abpNumber }}
        {{ '2026-01-02' | shortDate }} {{ '2026-01-02T23:30:00' | shortDateTime }}`,
    })
    class Host {}
    setUp([texts('en', { Hi: '{0}{1}' }), texts('de', { Hi: '{1}{0}' })]);
    const { nativeElement } = TestBed.createComponent(Host);
    await switchTo('en');
    expect(nativeElement.textContent).toMatch(/^ab 1,234.5 1\/2\/2026 1\/2\/2026, 11:30\sPM$/);
    await switchTo('de');
    expect(nativeElement.textContent).toBe('ba 1.234,5 2.1.2026 2.1.2026, 23:30');
  });
});
