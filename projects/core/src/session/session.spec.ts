import { ApplicationInitStatus } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { SessionStateService, provideAbpCore, withOptions } from '@pergola/core';
import fc from 'fast-check';

async function start(stored: string | null, languages = ['en', 'de-DE', 'zh-Hans', 'zh-Hant']) {
  TestBed.resetTestingModule();
  document.cookie = '.AspNetCore.Culture=;path=/;max-age=0';
  if (stored !== null) localStorage.setItem('abpSession', stored);
  TestBed.configureTestingModule({
    providers: [provideAbpCore(withOptions({ configuration: { languages } }))],
  });
  await TestBed.inject(ApplicationInitStatus).donePromise;
  return TestBed.inject(SessionStateService);
}

describe('SessionStateService', () => {
  it('opens a session as version 0.1 stored it, and keeps fields that it does not know', async () => {
    const tenant = { id: '3a0d-41', name: 'north', isAvailable: true };
    const session = await start(JSON.stringify({ language: 'de-DE', tenant, other: 1 }));
    expect([session.getLanguage(), session.getTenant()]).toEqual(['de-DE', tenant]);
    session.setTenant(null);
    expect(JSON.parse(localStorage.getItem('abpSession')!)).toEqual({
      language: 'de-DE',
      tenant: null,
      other: 1,
    });
    expect(decodeURIComponent(document.cookie)).toBe('.AspNetCore.Culture=c=de-DE|uic=de-DE');
  });

  it.each([
    ['zh-hant', 'zh-Hant'],
    ['zh_TW', 'zh-Hant'],
    ['zh-CN', 'zh-Hans'],
    ['de', 'de-DE'],
    ['de-AT', 'de-DE'],
    ['fr', 'en'],
    ['x\r\ny', 'en'],
  ])('turns the stored language %j into %s', async (language, expected) => {
    expect((await start(JSON.stringify({ language }))).getLanguage()).toBe(expected);
  });

  it('starts whatever the storage holds', async () => {
    const session = fc.record({ language: fc.jsonValue(), tenant: fc.jsonValue() });
    const stored = fc.oneof(
      fc.string(),
      fc.json(),
      session.map((value) => JSON.stringify(value)),
    );
    const property = fc.asyncProperty(stored, async (text) => {
      const service = await start(text, ['en']);
      expect([service.getLanguage(), service.getTenant()]).toEqual(['en', null]);
    });
    await fc.assert(property, { seed: 3, numRuns: 40 });
  });

  it('follows another tab, and emits only what changed', async () => {
    const session = await start(null);
    const seen: unknown[] = [];
    session.getLanguage$().subscribe((language) => seen.push(language));
    session.onTenantChange$().subscribe((tenant) => seen.push(tenant));
    localStorage.setItem('abpSession', '{"language":"zh-Hans"}');
    window.dispatchEvent(new StorageEvent('storage', { key: 'abpSession' }));
    expect(seen).toEqual(['en', 'zh-Hans']);
  });

  it('refuses a language that is no culture name', async () => {
    const session = await start(null);
    expect(() => session.setLanguage('<en>')).toThrow('"<en>" is not a culture name');
  });
});
