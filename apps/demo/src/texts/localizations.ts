import { CultureTexts } from '@pergola/core';
import english from './en.json';

/** The sample's texts. The translations are model-made. */
export const localizations: CultureTexts[] = [
  { culture: 'en', resources: english },
  { culture: 'ar', resources: () => import('./ar.json') },
  { culture: 'cs', resources: () => import('./cs.json') },
  { culture: 'de', resources: () => import('./de.json') },
  { culture: 'es', resources: () => import('./es.json') },
  { culture: 'fi', resources: () => import('./fi.json') },
  { culture: 'fr', resources: () => import('./fr.json') },
  { culture: 'hi', resources: () => import('./hi.json') },
  { culture: 'hu', resources: () => import('./hu.json') },
  { culture: 'is', resources: () => import('./is.json') },
  { culture: 'it', resources: () => import('./it.json') },
  { culture: 'pt', resources: () => import('./pt-BR.json') },
  { culture: 'ro', resources: () => import('./ro.json') },
  { culture: 'ru', resources: () => import('./ru.json') },
  { culture: 'sk', resources: () => import('./sk.json') },
  { culture: 'sv', resources: () => import('./sv.json') },
  { culture: 'tr', resources: () => import('./tr.json') },
  { culture: 'zh-Hans', resources: () => import('./zh-Hans.json') },
  { culture: 'zh-Hant', resources: () => import('./zh-Hant.json') },
];
