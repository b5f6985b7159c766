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

/** The offered culture that is nearest to the first of the `wanted` ones that has any. */
export function firstOffered(
  wanted: readonly (string | null | undefined)[],
  offered: readonly string[],
): string | undefined {
  for (const name of wanted) {
    if (!name) continue;
    if (offered.includes(name)) return name;
    const culture = normalizeCulture(name);
    if (!culture) continue;
    const parent = cultureChain(culture).find((each) => offered.includes(each));
    if (parent) return parent;
    // Another region will do (`pt-PT` finds `pt-BR`), but not another script.
    const written = writtenLanguage(culture);
    const siblings = offered.filter((each) => writtenLanguage(each) === written);
    if (siblings.length) return siblings.find((each) => wanted.includes(each)) ?? siblings[0];
  }
  return undefined;
}

/** A normalized culture's language and script, such as `pt-Latn`. */
function writtenLanguage(culture: string): string {
  const { language, script } = new Intl.Locale(culture).maximize();
  return `${language}-${script}`;
}

/** The cultures of an `Accept-Language` header, most wanted first. */
export function parseAcceptLanguage(header: string): string[] {
  return header
    .split(',', 10)
    .map((entry) => {
      const [name, quality = '1'] = entry.split(/;\s*q=/i);
      return { name: name.trim(), quality: Number(quality) };
    })
    .filter(({ quality }) => quality > 0)
    .sort((a, b) => b.quality - a.quality)
    .map(({ name }) => name);
}
