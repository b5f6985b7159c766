import { CultureTexts } from '@pergola/core';
import { texts as english } from './en';

export const localizations: CultureTexts[] = [
  { culture: 'en', resources: english },
  { culture: 'ar', resources: () => import('./ar').then((m) => m.texts) },
  { culture: 'de', resources: () => import('./de').then((m) => m.texts) },
  { culture: 'tr', resources: () => import('./tr').then((m) => m.texts) },
  { culture: 'zh-Hans', resources: () => import('./zh-hans').then((m) => m.texts) },
];
