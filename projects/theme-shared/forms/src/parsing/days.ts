import { Reading, normalize } from './reading';

// A day is `YYYY-MM-DD`. Calculations use UTC, where no day is longer than another.

const NUMERIC: Intl.DateTimeFormatOptions = { year: 'numeric', month: 'numeric', day: 'numeric' };

export function dayFormat(culture: string, options = NUMERIC): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(culture, { ...options, calendar: 'gregory', timeZone: 'UTC' });
}

export function formatDay(
  day: string,
  culture: string,
  options?: Intl.DateTimeFormatOptions,
): string {
  return dayFormat(culture, options).format(new Date(day));
}

export function addDays(day: string, count: number): string {
  return new Date(Date.parse(day) + count * 86_400_000).toISOString().slice(0, 10);
}

/** The same day of another month, or that month's last. */
export function addMonths(day: string, count: number): string {
  const last = new Date(day);
  last.setUTCMonth(last.getUTCMonth() + count + 1, 0);
  return addDays(
    last.toISOString().slice(0, 10),
    Math.min(Number(day.slice(8)) - last.getUTCDate(), 0),
  );
}

/** Reads a day in the order of `culture`, or with the year first. The year needs four digits. */
export function parseDay(typed: string, culture: string): Reading<string> {
  const text = normalize(typed);
  if (!text) return { value: null };
  const hint = formatDay('2030-12-31', culture);
  const parts = dayFormat(culture).formatToParts(0);

  // Letters are allowed only where they are the culture's own, as in 2030年12月31日.
  const letters = text.replace(/[\d\s./\-年月日]/g, '');
  const numbers = text.match(/\d+/g) ?? [];
  const order =
    numbers[0]?.length === 4
      ? ['year', 'month', 'day']
      : parts.map((p) => p.type).filter((type) => type !== 'literal');
  const [year, month, day] = ['year', 'month', 'day'].map((type) => numbers[order.indexOf(type)]);
  if (numbers.length !== 3 || !hint.includes(letters) || !/^[1-9]\d{3}$/.test(year)) {
    return { problem: 'Pergola::Invalid:Date', hint };
  }
  const value = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isDay(value) ? { value } : { problem: 'Pergola::Invalid:NoSuchDate', hint };
}

export function isDay(text: string): boolean {
  return (
    /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && addDays(text, 0) === text
  );
}
