import { Controller, Get } from '@nestjs/common';
import { LocalizationModule, Localizer } from '@pergola/server/localization';
import { SettingsModule } from '@pergola/server/settings';
import { VirtualFilesModule } from '@pergola/server/virtual-files';
import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startApp, tempFolder } from '../../testing/test-app';

const file = (culture: string, texts: object) => JSON.stringify({ culture, texts }, null, 2);

@Controller()
class TextController {
  constructor(private readonly localizer: Localizer) {}
  @Get() get() {
    return `${this.localizer.culture} ${this.localizer.find('R::Key')}`;
  }
}

async function load(content: string | Buffer) {
  const app = await startApp({
    imports: [
      VirtualFilesModule.forFeature({ name: 'r', files: { 'r/en.json': content } }),
      LocalizationModule.forFeature({ name: 'R', path: '/r' }),
    ],
  });
  return app.get(Localizer).getResources()['R'].texts;
}

describe('localization files', () => {
  const clean = file('en', { Key: 'Grüße 😀' });
  const utf16 = Buffer.from(`\uFEFF${clean}`, 'utf16le');

  it.each<[string, string | Buffer]>([
    ['a byte-order mark', `\uFEFF${clean}`],
    ['UTF-16', utf16],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['UTF-16 without a mark', utf16.subarray(2)],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    [
      'comments and trailing commas',
      '// {{\n{"Culture":"EN", /* [ */ "Texts":{"Key":"Grüße 😀",},}',
    ],
  ])('reads %s', async (_name, content) => {
    expect(await load(content)).toEqual({ Key: 'Grüße 😀' });
  });

  it.each<[string, string | Buffer]>([
    ['/r/en.json is neither UTF-8 nor UTF-16', Buffer.from(file('en', { Key: 'Grüße' }), 'latin1')],
    ['/r/en.json, line 2: not JSON', '{"culture":"en",\n"texts":{"a" "b"}}'],
    ['line 1: not JSON', ''],
    ['"culture" must be', '{"texts":{}}'],
    ['"texts" must be', '{"culture":"en"}'],
    ['the text of "a" must be in quotes', file('en', { a: null })],
    ['the key "a" occurs twice', '{"culture":"en","texts":{"a":"1","a":"2"}}'],
    ['nested more than 16', '['.repeat(100_000)],
    ['larger than', ' '.repeat(6_000_000)],
  ])('says: %s', async (message, content) => {
    await expect(load(content)).rejects.toThrow(message);
  });

  it('keeps any key and text, and flattens nested ones', async () => {
    const text = fc.string({ unit: 'binary' });
    const texts = fc.sample(fc.dictionary(text, text, { minKeys: 200 }), {
      seed: 1,
      numRuns: 1,
    })[0];
    expect({ ...(await load(file('en', texts))) }).toEqual({ ...texts });
    expect(await load(file('en', { A: { B: ['c'] } }))).toEqual({ A__B__0: 'c' });
  });
});

describe('Localizer', () => {
  it('falls back to parent cultures, the default culture and base resources', async () => {
    const files = {
      'base/en.json': file('en', { Base: 'base {0} {name} {constructor}', A: 'base' }),
      'r/en.json': file('en', { A: 'en', B: 'en', C: 'en' }),
      'r/de.json': file('de', { A: 'de', B: 'de' }),
      'r/de-CH.json': file('de-ch', { A: 'de-CH' }),
      'r/zh-Hant.json': file('zh-Hant', { A: 'zh-Hant' }),
      'r/._en.json': 'junk',
      'more/de.json': file('de', { B: 'later de' }),
    };
    const app = await startApp({
      imports: [
        VirtualFilesModule.forFeature({ name: 'all', files }),
        LocalizationModule.forRoot({ defaultResourceName: 'R' }),
        LocalizationModule.forFeature({ name: 'R', path: '/r', baseResources: ['Base'] }),
        LocalizationModule.forFeature({ name: 'Base', path: '/base' }),
        LocalizationModule.forFeature({ name: 'R', path: '/more' }),
      ],
    });
    const localizer = app.get(Localizer);
    expect(localizer.change('de-CH', () => localizer.getResources()['R'])).toEqual({
      texts: { A: 'de-CH', B: 'later de', C: 'en' },
      baseResources: ['Base'],
    });
    expect(localizer.change('zh-TW', () => localizer.find('::A'))).toBe('zh-Hant');
    expect(localizer.find('R::Base', ['$&{name}'])).toBe('base $&{name} {name} {constructor}');
    expect([localizer.find('R::None'), localizer.find('None::A')]).toEqual([null, null]);
  });

  it('refuses a missing base, a cycle and an empty directory', async () => {
    const start = (path: string, baseResources: string[]) =>
      startApp({
        imports: [
          VirtualFilesModule.forFeature({ name: 'r', files: { 'r/en.json': file('en', {}) } }),
          LocalizationModule.forFeature({ name: 'R', path, baseResources }),
        ],
      });
    await expect(start('/r', ['Gone'])).rejects.toThrow('not defined: R > Gone');
    await expect(start('/r', ['R'])).rejects.toThrow('its own base');
    await expect(start('/typo', [])).rejects.toThrow('no JSON in /typo');
  });

  it('takes the culture from query, cookie, header or setting, and shows edits live', async () => {
    const live = tempFolder({ 'en.json': file('en', { Key: 'old' }) });
    const app = await startApp({
      imports: [
        VirtualFilesModule.forFeature({ name: 'r', files: {}, mount: '/r' }),
        VirtualFilesModule.forRoot({ developmentFolders: { r: live } }),
        LocalizationModule.forRoot({ languages: ['en', 'de', 'tr', 'fr', 'zh-hant'] }),
        LocalizationModule.forFeature({ name: 'R', path: '/r' }),
        SettingsModule.forRoot({ values: { 'Abp.Localization.DefaultLanguage': 'fr' } }),
      ],
      controllers: [TextController],
    });
    const ask = async (url: string, headers = {}) => (await app.inject({ url, headers })).body;
    const header = { 'accept-language': 'xx, en;q=0.1, de-AT;q=0.9, *;q=0.95' };
    const cookie = { ...header, cookie: '.AspNetCore.Culture=c%3Dtr%7Cuic%3Dtr' };
    expect(await ask('/?Culture=zh-TW', cookie)).toBe('zh-Hant old');
    expect([await ask('/', cookie), await ask('/', header)]).toEqual(['tr old', 'de old']);
    writeFileSync(join(live, 'en.json'), file('en', { Key: 'new' }));
    expect(await ask('/?culture=%00!')).toBe('fr new');
  });

  it('answers in another region of a language, but not in another script', async () => {
    const languages = ['en', 'en-GB', 'de-DE', 'fr-CA', 'fr-FR', 'pt-BR', 'zh-Hans'];
    const app = await startApp({
      imports: [LocalizationModule.forRoot({ languages })],
      controllers: [TextController],
    });
    const expected = {
      de: 'de-DE',
      'pt-PT, en;q=0.5': 'pt-BR',
      'fr-CH, fr-FR;q=0.5': 'fr-FR',
      'en-AU': 'en',
      'en-gb': 'en-GB',
      'zh-SG': 'zh-Hans',
      'zh-TW, de;q=0.5': 'de-DE',
    };
    for (const [header, culture] of Object.entries(expected)) {
      const { body } = await app.inject({ url: '/', headers: { 'accept-language': header } });
      expect([header, body]).toEqual([header, `${culture} null`]);
    }
  });
});
