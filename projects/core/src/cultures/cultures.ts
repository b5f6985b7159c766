import type { CurrentCultureDto } from '../protocol/application-configuration';

const RIGHT_TO_LEFT_SCRIPTS = /^(Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg|Mand|Samr)$/;

/** The canonical spelling of a culture name (`zh_hant` gives `zh-Hant`), if it is one. */
export function cultureName(name: unknown): string | undefined {
  try {
    return typeof name === 'string'
      ? new Intl.Locale(name.trim().replaceAll('_', '-')).baseName
      : undefined;
  } catch {
    return undefined;
  }
}

/** A culture and its parents, nearest first: `zh-CN` gives `zh-CN`, `zh-Hans`, `zh`. */
export function cultureChain(name: string): string[] {
  const canonical = cultureName(name);
  if (!canonical) return [];
  const { language, script } = new Intl.Locale(canonical).maximize();
  return [...new Set([canonical, `${language}-${script}`, language])];
}

/** The offered culture that is nearest to `wanted`. With none on offer, any valid name will do. */
export function matchCulture(wanted: string, offered: readonly string[]): string | undefined {
  const chain = cultureChain(wanted);
  if (!offered.length) return chain[0];
  const exact = chain.map((name) => offered.find((entry) => cultureName(entry) === name));
  // Another region will do (`de` finds `de-DE`), but not another script.
  const script = (names: string[]) => names.find((name) => /^\w+-\w{4}$/.test(name));
  const sibling = offered.find((entry) => cultureChain(entry).includes(script(chain) ?? ''));
  return exact.find(Boolean) ?? sibling;
}

/** Describes a culture without a server's help. */
export function cultureOf(name: string): CurrentCultureDto {
  const locale = new Intl.Locale(cultureName(name) ?? 'en');
  // Every app starts in English, and `maximize` first loads tables, which would hold up its requests.
  const { script = '' } = name === 'en' ? locale : locale.maximize();
  return { name, cultureName: name, isRightToLeft: RIGHT_TO_LEFT_SCRIPTS.test(script) };
}
