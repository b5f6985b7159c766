import { Ambient } from '../internal/ambient';

export const ambientCulture = new Ambient<string>();

/** The canonical form of a culture name, such as `zh-Hant` for `zh-hant`; null if malformed. */
export function normalizeCulture(name: string): string | null {
  if (name.length > 64) return null;
  try {
    const locale = new Intl.Locale(name.trim().replaceAll('_', '-'));
    return locale.language && locale.language !== 'und' ? locale.baseName : null;
  } catch {
    return null;
  }
}

/** A normalized culture and its parents, nearest first: `zh-TW`, `zh-Hant`, `zh`. */
export function cultureChain(culture: string): string[] {
  const { language, script } = new Intl.Locale(culture).maximize();
  const parts = culture.split('-');
  const chain = parts.map((_, index) => parts.slice(0, parts.length - index).join('-'));
  if (script) chain.splice(-1, 0, `${language}-${script}`);
  return [...new Set(parts.length > 1 ? chain : [culture, ...chain])];
}

/** The cultures of an `Accept-Language` header, most wanted first. */
export function parseAcceptLanguage(header: string): string[] {
  return header
    .split(',', 10)
    .map((entry) => {
      const [name, quality = '1'] = entry.split(/;\s*q=/i);
      return { name, quality: Number(quality) };
    })
    .filter(({ quality }) => quality > 0)
    .sort((a, b) => b.quality - a.quality)
    .map(({ name }) => name);
}
