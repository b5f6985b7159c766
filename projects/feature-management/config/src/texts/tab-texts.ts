import { CultureTexts, ɵlibraryTexts } from '@pergola/core';
import english from './en.json';

/** The texts of the settings tab. The translations are model-made. */
export const TAB_TEXTS: readonly CultureTexts[] = ɵlibraryTexts(english, {
  ar: () => import('./ar.json'),
  cs: () => import('./cs.json'),
  de: () => import('./de.json'),
  es: () => import('./es.json'),
  fi: () => import('./fi.json'),
  fr: () => import('./fr.json'),
  hi: () => import('./hi.json'),
  hu: () => import('./hu.json'),
  is: () => import('./is.json'),
  it: () => import('./it.json'),
  pt: () => import('./pt-BR.json'),
  ro: () => import('./ro.json'),
  ru: () => import('./ru.json'),
  sk: () => import('./sk.json'),
  sv: () => import('./sv.json'),
  tr: () => import('./tr.json'),
  'zh-Hans': () => import('./zh-Hans.json'),
  'zh-Hant': () => import('./zh-Hant.json'),
});
