import { OtherCalendar } from './calendars';
import { Reading, lettersOf, normalize } from './reading';

// A day is `YYYY-MM-DD`. Calculations use UTC, where no day is longer than another.

const NUMERIC: Intl.DateTimeFormatOptions = { year: 'numeric', month: 'numeric', day: 'numeric' };
const YEAR_FIRST = ['year', 'month', 'day'];
const SAMPLE_DAY = '2030-12-31';

/** Writes a Gregorian day as `culture` does. Without `options`, `parseDay` reads it back. */
export function formatDay(
  day: string,
  culture: string,
  options?: Intl.DateTimeFormatOptions,
): string {
  const text = dayFormat(culture, options).format(new Date(day));
  if (options || !OtherCalendar.of(Number(day.slice(0, 4)), culture)) return text;
  // Without its era, this year would be read as one of the culture's other calendar.
  const era = eraOf('gregory', culture);
  return text.includes(era) ? text : `${text} ${era}`;
}

/**
 * Reads a day in the order of `culture`, or with the year first. The year needs four digits. One of
 * the culture's own calendar, such as 2569 in Thai, is converted.
 */
export function parseDay(typed: string, culture: string): Reading<string> {
  const text = normalize(typed);
  if (!text) return { value: null };
  const hint = formatDay(SAMPLE_DAY, culture);
  const refuse = (reason: string) => ({ problem: `Pergola::Invalid:${reason}`, hint });

  const numbers = text.match(/\d+/g) ?? [];
  const own = dayFormat(culture)
    .formatToParts(0)
    .flatMap(({ type }) => (YEAR_FIRST.includes(type) ? type : []));
  const order: string[] = numbers[0]?.length === 4 && own[0] !== 'year' ? YEAR_FIRST : own;
  const [year, month, day] = YEAR_FIRST.map((type) => numbers[order.indexOf(type)]);
  if (numbers.length !== 3 || !/^[1-9]\d{3}$/.test(year)) return refuse('Date');

  // Letters are allowed only where they are an era or the culture's own, as in 31.12.2030 г.
  const letters = lettersOf(text).replace(/[年月日号號년월일]/g, '');
  const gregorianEra = lettersOf(eraOf('gregory', culture));
  const calendar = letters.includes(gregorianEra) ? undefined : OtherCalendar.of(+year, culture);
  const era = calendar ? lettersOf(eraOf(calendar.id, culture)) : gregorianEra;
  if (!lettersOf(hint).includes(letters.replace(era, ''))) return refuse('Date');
  if (calendar && !calendar.isMain) return refuse('Calendar');

  const value = calendar
    ? calendar.toDay(+year, +month, +day)
    : `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return value && isDay(value) ? { value } : refuse('NoSuchDate');
}

/** The day that is `count` days later. */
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

/** Whether this is `YYYY-MM-DD`, and such a day exists. */
export function isDay(text: string): boolean {
  return (
    /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && addDays(text, 0) === text
  );
}

function dayFormat(culture: string, options = NUMERIC): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(culture, { ...options, calendar: 'gregory', timeZone: 'UTC' });
}

function eraOf(calendar: string, culture: string): string {
  const parts = new Intl.DateTimeFormat(culture, { calendar, era: 'short' }).formatToParts(0);
  return parts.find(({ type }) => type === 'era')?.value ?? 'AD';
}
