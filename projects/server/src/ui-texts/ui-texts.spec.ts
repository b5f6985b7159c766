import type { DynamicModule } from '@nestjs/common';
import { LocalizationModule, Localizer } from '@pergola/server/localization';
import { UiTextsModule } from '@pergola/server/ui-texts';
import { VirtualFilesModule } from '@pergola/server/virtual-files';
import fs from 'node:fs';
import { basename, join } from 'node:path';
import { startApp, tempFolder } from '../../testing/test-app';

async function start(...more: DynamicModule[]) {
  return (await startApp({ imports: [UiTextsModule, ...more] })).get(Localizer);
}

describe('the texts for pages', () => {
  it.each([
    ['de-DE', 'AbpUi::Save', 'Speichern'],
    ['en-GB', 'AbpUi::Save', 'Save'],
    ['en-GB', 'AbpIdentity::OrganizationUnits', 'Organisation units'],
    ['es-MX', 'AbpUi::Save', 'Guardar'],
    ['pt', 'AbpUi::Save', 'Salvar'],
    ['pt-BR', 'AbpUi::Save', 'Salvar'],
    ['pt-PT', 'AbpUi::Save', 'Salvar'],
    ['zh-TW', 'AbpUi::Save', '儲存'],
    ['zh-HK', 'AbpUi::Save', '儲存'],
    ['ja', 'AbpUi::Save', 'Save'],
  ])('come in the language that is nearest to %s: %s', async (culture, key, text) => {
    const localizer = await start();
    expect(localizer.change(culture, () => localizer.find(key))).toBe(text);
  });

  it('are read once, when their language is first asked for', async () => {
    const reads = [jest.spyOn(fs, 'readFileSync'), jest.spyOn(fs, 'createReadStream')];
    const filesRead = () =>
      reads
        .flatMap(({ mock }) => mock.calls.map(([path]) => String(path)))
        .filter((path) => path.startsWith(join(__dirname, 'texts', 'AbpUiNavigation')))
        .map((path) => basename(path));
    const localizer = await start(LocalizationModule.forRoot({ languages: ['en', 'de', 'fr'] }));
    expect(filesRead()).toEqual([]);
    localizer.change('fr', () => [localizer.getResources(), localizer.getResources()]);
    expect(filesRead()).toEqual(['fr.json', 'en.json']);
  });

  it("give way to an app's file at the same path, which is checked at the start", async () => {
    const withFile = (content: string) => {
      const folder = tempFolder({ 'localization/ui-texts/AbpUi/fr.json': content });
      return start(VirtualFilesModule.forRoot({ folder }));
    };
    const localizer = await withFile('{ "culture": "fr", "texts": { "Save": "Garder" } }');
    expect(localizer.change('fr', () => localizer.find('AbpUi::Save'))).toBe('Garder');
    await expect(withFile('{')).rejects.toThrow('AbpUi/fr.json, line 1: not JSON');
  });

  it("serve as bases of an app's resource, and give way to its own", async () => {
    const own = tempFolder({ 'en.json': '{ "culture": "en", "texts": { "Save": "Keep" } }' });
    const app = await startApp({
      imports: [
        UiTextsModule,
        VirtualFilesModule.forFeature({ name: 'own', folder: own, mount: '/own' }),
        LocalizationModule.forFeature({ name: 'AbpUi', path: '/own' }),
        LocalizationModule.forFeature({ name: 'Shop', path: '/own', baseResources: ['AbpUi'] }),
      ],
    });
    const localizer = app.get(Localizer);
    expect(localizer.find('AbpIdentity::Save')).toBe('Keep');
    expect(localizer.change('de', () => localizer.find('Shop::Cancel'))).toBe('Abbrechen');
  });
});
