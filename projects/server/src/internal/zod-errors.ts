import { z } from 'zod';
import type { ValidationFailure } from '../errors/errors';
import { ambientCulture, cultureChain } from '../localization/cultures';

const MAX_FAILURES = 100;

const locales = z.locales as unknown as Record<string, () => { localeError: z.core.$ZodErrorMap }>;
const localeNames: Record<string, string> = { 'zh-Hans': 'zhCN', 'zh-Hant': 'zhTW', nb: 'no' };

/** Words issues in the current culture, if zod has that language. */
function currentErrorMap(): z.core.$ZodErrorMap {
  const name = cultureChain(ambientCulture.value ?? 'en')
    .map((culture) => localeNames[culture] ?? culture.replace('-', ''))
    .find((each) => Object.hasOwn(locales, each));
  // English is left to zod's own configuration, which the app may have changed.
  return name && name !== 'en' ? locales[name]().localeError : () => undefined;
}

/** Parses a value. Each failure names its field by its path beneath `parent`. */
export async function parseWith<T>(
  schema: z.ZodType<T>,
  value: unknown,
  parent: string[] = [],
): Promise<{ data: T; failures?: undefined } | { failures: ValidationFailure[] }> {
  // Looked up at the first issue only: most inputs have none, and a hostile one has thousands.
  let errorMap: z.core.$ZodErrorMap | undefined;
  const result = await schema.safeParseAsync(value, {
    error: (issue) => (errorMap ??= currentErrorMap())(issue),
  });
  if (result.success) return { data: result.data };
  const failures = result.error.issues.slice(0, MAX_FAILURES).map(({ path, message }) => {
    const member = [...parent, ...path].map(String).join('.');
    return member
      ? { message: `${member}: ${message}`, members: [member] }
      : { message, members: [] };
  });
  return { failures };
}
