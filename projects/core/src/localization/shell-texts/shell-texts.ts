import { CultureTexts } from '../texts';
import { texts as english } from './en';

/** The shell's own texts. They use ABP's keys where it has them, so a server's languages apply. */
export const SHELL_TEXTS: readonly CultureTexts[] = [
  { culture: 'en', fallback: true, resources: english },
  { culture: 'ar', fallback: true, resources: () => import('./ar').then((m) => m.texts) },
  { culture: 'de', fallback: true, resources: () => import('./de').then((m) => m.texts) },
  { culture: 'tr', fallback: true, resources: () => import('./tr').then((m) => m.texts) },
  { culture: 'zh-Hans', fallback: true, resources: () => import('./zh-hans').then((m) => m.texts) },
];
