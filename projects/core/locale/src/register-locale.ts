/** Loaders of Angular's locale data, by culture. */
export type LocaleLoaders = Record<string, () => Promise<unknown>>;

// A bundler needs each import spelt out. An app downloads only the one that it shows.
const LOCALES: LocaleLoaders = {
  ar: () => import('@angular/common/locales/ar'),
  cs: () => import('@angular/common/locales/cs'),
  da: () => import('@angular/common/locales/da'),
  de: () => import('@angular/common/locales/de'),
  el: () => import('@angular/common/locales/el'),
  en: () => import('@angular/common/locales/en'),
  'en-GB': () => import('@angular/common/locales/en-GB'),
  es: () => import('@angular/common/locales/es'),
  fa: () => import('@angular/common/locales/fa'),
  fi: () => import('@angular/common/locales/fi'),
  fr: () => import('@angular/common/locales/fr'),
  he: () => import('@angular/common/locales/he'),
  hi: () => import('@angular/common/locales/hi'),
  hr: () => import('@angular/common/locales/hr'),
  hu: () => import('@angular/common/locales/hu'),
  id: () => import('@angular/common/locales/id'),
  is: () => import('@angular/common/locales/is'),
  it: () => import('@angular/common/locales/it'),
  ja: () => import('@angular/common/locales/ja'),
  ko: () => import('@angular/common/locales/ko'),
  nb: () => import('@angular/common/locales/nb'),
  nl: () => import('@angular/common/locales/nl'),
  pl: () => import('@angular/common/locales/pl'),
  pt: () => import('@angular/common/locales/pt'),
  'pt-PT': () => import('@angular/common/locales/pt-PT'),
  ro: () => import('@angular/common/locales/ro'),
  ru: () => import('@angular/common/locales/ru'),
  sk: () => import('@angular/common/locales/sk'),
  sl: () => import('@angular/common/locales/sl'),
  sv: () => import('@angular/common/locales/sv'),
  th: () => import('@angular/common/locales/th'),
  tr: () => import('@angular/common/locales/tr'),
  uk: () => import('@angular/common/locales/uk'),
  vi: () => import('@angular/common/locales/vi'),
  zh: () => import('@angular/common/locales/zh'),
  'zh-Hant': () => import('@angular/common/locales/zh-Hant'),
};

/** What `registerLocale` takes. */
export interface RegisterLocaleOptions {
  /** Further cultures: `{ 'de-CH': () => import('@angular/common/locales/de-CH') }`. */
  locales?: LocaleLoaders;
  /** Cultures that use another one's data. */
  cultureNameLocaleFileMap?: Record<string, string>;
}

/** A `registerLocaleFn` for common languages. A region without data of its own gets its language's. */
export function registerLocale(
  options: RegisterLocaleOptions = {},
): (culture: string) => Promise<unknown> {
  const locales = { ...LOCALES, ...options.locales };
  return async (culture) => {
    const name = options.cultureNameLocaleFileMap?.[culture] ?? culture;
    const { language, script } = new Intl.Locale(name).maximize();
    const load = locales[name] ?? locales[`${language}-${script}`] ?? locales[language];
    if (!load) throw new Error(`Pass it to registerLocale({ locales: { '${name}': … } }).`);
    return load();
  };
}

/** The name that ABP's templates use for `registerLocale`. */
export const registerLocaleForEsBuild = registerLocale;
