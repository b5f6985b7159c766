/** What typed text means, or why it means nothing: a text key with its parameter. */
export type Reading<T> = { value: T | null } | { problem: string; hint?: string };

// The zeros of the Arabic, Persian, Devanagari, Bengali, Thai and Burmese digits.
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0x1040];

/** Gives typed text ASCII digits and plain spaces, and drops direction marks. */
export function normalize(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/\p{Nd}/gu, (digit) => {
      const code = digit.charCodeAt(0);
      const zero = ZEROS.find((start) => code >= start && code <= start + 9);
      return zero ? String(code - zero) : digit;
    })
    .trim();
}
