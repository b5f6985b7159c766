import { Reading, normalize } from './reading';

/** A double holds every decimal number of this many digits exactly. */
const MAX_DIGITS = 15;

export function formatNumber(value: number, culture: string): string {
  return value.toLocaleString(culture, { useGrouping: false, maximumSignificantDigits: 21 });
}

/**
 * Reads a number as `culture` writes it. A group separator counts only where the culture would put
 * one, so `1.5` in German and `1,5` in English are refused rather than read as 15.
 */
export function parseNumber(typed: string, culture: string): Reading<number> {
  const parts = new Intl.NumberFormat(culture).formatToParts(1234567.5);
  const sign = (type: string) => normalize(`0${parts.find((p) => p.type === type)?.value}0`)[1];
  const [decimal, group] = [sign('decimal'), sign('group')];
  const text = normalize(typed).replace('−', '-').replaceAll('٫', decimal).replaceAll('٬', group);
  if (!text) return { value: null };

  const refusal = { problem: 'Pergola::Invalid:Number', hint: formatNumber(1234.5, culture) };
  // Keyboards have no Arabic decimal sign, and a full stop means nothing else there.
  const [whole, fraction = '', ...rest] = text.split(decimal === '٫' ? /[٫.]/ : decimal);
  const groups = whole.replace(/^[+-]/, '').replaceAll(/[ '’]/g, group).split(group);
  const digits = groups.join('');
  if (rest.length || !/^\d+$/.test(digits + fraction)) return refusal;

  if (groups.length > 1) {
    const expected = new Intl.NumberFormat(culture, { useGrouping: true })
      .formatToParts(BigInt(digits))
      .flatMap(({ type, value }) => (type === 'integer' ? normalize(value) : []));
    if (expected.join() !== groups.join()) return refusal;
  }
  if ((digits + fraction.replace(/0+$/, '')).replace(/^0+/, '').length > MAX_DIGITS) {
    return { problem: 'Pergola::Invalid:Precision', hint: String(MAX_DIGITS) };
  }
  const size = Number(`${digits}.${fraction}`);
  return { value: whole.startsWith('-') && size ? -size : size };
}
