/** Fills `{name}` and `{0}` placeholders. One without a value stays as it is. */
export function fillPlaceholders(text: string, values: object): string {
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(values, name) ? String((values as Record<string, unknown>)[name]) : placeholder,
  );
}

// NUL and unpaired surrogates: PostgreSQL refuses them, and SQLite would alter the text.
const unstorable = /[\0\p{Cs}]/gu;

/** Whether every database can keep this text as it is. */
export function isStorable(text: string): boolean {
  return text.search(unstorable) < 0;
}

/** The start of a text, with what no database can keep replaced. */
export function toStorable(text: string, maxLength: number): string {
  return text.slice(0, maxLength).replace(unstorable, '\uFFFD');
}

/** Whether the text is a UUID of any version. */
export function isUuid(text: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(text);
}
