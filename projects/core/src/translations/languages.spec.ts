import { CultureTexts, TextsFile } from '@pergola/core';
import { readFileSync, readdirSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';

/** The languages that have every text. `en-GB` has only those that differ from the English. */
const TRANSLATED = 'ar cs de es fi fr hi hu is it pt-BR ro ru sk sv tr zh-Hans zh-Hant'.split(' ');

const root = join(__dirname, '../../../..');
/** Every folder of texts, in the libraries, the server and the samples. */
const folders = ['projects', 'apps']
  .flatMap((top) =>
    readdirSync(join(root, top), { recursive: true, encoding: 'utf8' }).map((at) => join(top, at)),
  )
  .filter((path) => basename(path) === 'en.json' && !/node_modules|fixtures/.test(path))
  .map(dirname);
const onServer = (folder: string) => /^(projects.server|apps.demo-api)/.test(folder);

const namesIn = (folder: string, extension: string) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(extension))
    .map((name) => basename(name, extension));

const read = (folder: string, language: string) =>
  JSON.parse(readFileSync(join(root, folder, `${language}.json`), 'utf8'));

/** A file's texts by `Resource::Key`. On the server, a resource's folder has its name. */
function textsOf(folder: string, language: string): Record<string, string> {
  const file = read(folder, language);
  const resources: TextsFile = onServer(folder)
    ? [{ resourceName: basename(folder), texts: file.texts }]
    : file;
  return Object.fromEntries(
    resources.flatMap(({ resourceName, texts }) =>
      Object.entries(texts).map(([key, text]) => [`${resourceName}::${key}`, text as string]),
    ),
  );
}

/** The English of the server's own errors, which is in its code. */
function errorTexts(): Record<string, string> {
  const { catalogue } = jest.requireActual(join(root, 'projects/server/src/errors/catalogue'));
  const texts = Object.entries<[number, string]>(catalogue)
    // These two are answered with a status alone.
    .filter(([code]) => !/:(Unauthenticated|Forbidden)$/.test(code))
    .map(([code, [, text]]) => [`texts::${code}`, text]);
  // The name of an entity's class would be an English word in a translation.
  return { ...Object.fromEntries(texts), 'texts::Pergola:EntityNotFound': 'No such record.' };
}

const placeholdersOf = (texts: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(texts).map(([key, text]) => [key, text.match(/\{\w*\}?|\}/g)?.sort() ?? []]),
  );

it('finds the folders of texts', () => {
  expect(folders.filter(onServer).length).toBeGreaterThan(10);
  expect(folders.filter((folder) => !onServer(folder)).length).toBeGreaterThan(25);
});

describe.each(folders)('%s', (folder) => {
  const languages = namesIn(folder, '.json');
  const holdsErrors = folder.endsWith(join('server', 'src', 'localization', 'texts'));
  const english = { ...textsOf(folder, 'en'), ...(holdsErrors && errorTexts()) };

  it('has every language, with the English keys and placeholders', () => {
    expect(languages.filter((name) => name !== 'en-GB').sort()).toEqual(
      ['en', ...TRANSLATED].sort(),
    );
    for (const language of TRANSLATED) {
      const found = placeholdersOf(textsOf(folder, language));
      expect({ [language]: found }).toEqual({ [language]: placeholdersOf(english) });
    }
  });

  it('has no empty text, and no sentence or file that is still English', () => {
    const faults = TRANSLATED.flatMap((language) => {
      const texts = Object.entries(textsOf(folder, language));
      // Single words, such as "Status", are the same in many languages.
      const same = texts.filter(([key, text]) => text === english[key]);
      return [
        ...texts.filter(([, text]) => !text.trim()),
        ...same.filter(([, text]) => /[a-z]+ [a-z]+ [a-z]/i.test(text)),
        ...(same.length > 1 + texts.length / 3 ? same : []),
      ].map(([key]) => `${language} ${key}`);
    });
    expect(faults).toEqual([]);
  });

  it('has in British English just the texts that are spelt otherwise there', () => {
    const respelt = Object.entries(english)
      .map(([key, text]) => [key, text.replace(/(?<=\w{3})iz(?=e|ation|ing)/g, 'is')])
      .filter(([key, text]) => text !== english[key]);
    const british = languages.includes('en-GB') ? textsOf(folder, 'en-GB') : {};
    expect(british).toEqual(Object.fromEntries(respelt));
  });

  if (onServer(folder)) {
    it('names each file after its culture', () => {
      expect(languages.map((language) => read(folder, language).culture)).toEqual(languages);
    });
  } else {
    it('registers each file under its culture, and loads all but the English lazily', async () => {
      const [list] = Object.values<CultureTexts[]>(
        await import(join(root, folder, namesIn(folder, '.ts')[0])),
      );
      const registered: Record<string, unknown> = {};
      for (const { culture, resources } of list) {
        expect([culture, Array.isArray(resources)]).toEqual([culture, culture === 'en']);
        const loaded = Array.isArray(resources) ? resources : await resources();
        registered[culture === 'pt' ? 'pt-BR' : culture] =
          'default' in loaded ? loaded.default : loaded;
      }
      const files = languages.map((language) => [language, read(folder, language)]);
      expect(JSON.parse(JSON.stringify(registered))).toEqual(Object.fromEntries(files));
    });
  }
});

// The server's texts win in the browser, so a difference would reword the pages.
it.each(['en', ...TRANSLATED])(
  'words a key alike in the browser and the server: %s',
  (language) => {
    const served = Object.assign(
      {},
      ...folders
        .filter((folder) => folder.includes(`${sep}ui-texts${sep}`))
        .map((folder) => textsOf(folder, language)),
    );
    const shared = folders
      .filter((folder) => !onServer(folder))
      .flatMap((folder) => Object.entries(textsOf(folder, language)))
      .filter(([key]) => key in served);
    expect(shared.length).toBeGreaterThan(100);
    expect(shared.filter(([key, text]) => text !== served[key])).toEqual([]);
  },
);
