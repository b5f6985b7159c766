import type { CultureTexts } from '@pergola/core';
import english from './en.json';

/**
 * The texts of validation and inputs. The translations are model-made.
 * Spelt out, since this entry point may not import the core's `libraryTexts`.
 */
export const FORM_TEXTS: readonly CultureTexts[] = [
  { culture: 'en', fallback: true, resources: english },
  { culture: 'ar', fallback: true, resources: () => import('./ar.json') },
  { culture: 'cs', fallback: true, resources: () => import('./cs.json') },
  { culture: 'de', fallback: true, resources: () => import('./de.json') },
  { culture: 'es', fallback: true, resources: () => import('./es.json') },
  { culture: 'fi', fallback: true, resources: () => import('./fi.json') },
  { culture: 'fr', fallback: true, resources: () => import('./fr.json') },
  { culture: 'hi', fallback: true, resources: () => import('./hi.json') },
  { culture: 'hu', fallback: true, resources: () => import('./hu.json') },
  { culture: 'is', fallback: true, resources: () => import('./is.json') },
  { culture: 'it', fallback: true, resources: () => import('./it.json') },
  { culture: 'pt', fallback: true, resources: () => import('./pt-BR.json') },
  { culture: 'ro', fallback: true, resources: () => import('./ro.json') },
  { culture: 'ru', fallback: true, resources: () => import('./ru.json') },
  { culture: 'sk', fallback: true, resources: () => import('./sk.json') },
  { culture: 'sv', fallback: true, resources: () => import('./sv.json') },
  { culture: 'tr', fallback: true, resources: () => import('./tr.json') },
  { culture: 'zh-Hans', fallback: true, resources: () => import('./zh-Hans.json') },
  { culture: 'zh-Hant', fallback: true, resources: () => import('./zh-Hant.json') },
];
