import { Reading, normalize } from './reading';

// A time is `HH:mm:ss`, and a wall-clock time is `YYYY-MM-DDTHH:mm:ss`.

export function formatTime(time: string, culture: string): string {
  const second = /^\d\d:\d\d(:00.*)?$/.test(time) ? undefined : '2-digit';
  const options = { hour: 'numeric', minute: '2-digit', second, timeZone: 'UTC' } as const;
  return new Date(`1970-01-01T${time}Z`).toLocaleTimeString(culture, options);
}

/** Reads a time on the 24-hour clock, or with the culture's or the English words for am and pm. */
export function parseTime(typed: string, culture: string): Reading<string> {
  const text = normalize(typed);
  if (!text) return { value: null };
  const refusal = { problem: 'Pergola::Invalid:Time', hint: formatTime('14:30', culture) };
  const match = /^(\D*)(\d{1,2})(?:(?:[:.]| ?h ?)(\d\d)(?:[:.](\d\d))?)?(\D*)$/.exec(text);
  if (!match) return refusal;

  const [, before, hours, minutes = '00', seconds = '00', after] = match;
  let hour = Number(hours);
  const word = bare(before + after);
  if (word) {
    const half = [0, 12].find((start) => periodWords(start, culture).includes(word));
    if (half === undefined || hour > 12) return refusal;
    hour = (hour % 12) + half;
  }
  if (hour > 23 || Number(minutes) > 59 || Number(seconds) > 59) return refusal;
  return { value: `${String(hour).padStart(2, '0')}:${minutes}:${seconds}` };
}

/** What the clocks of `timeZone` show at a moment. */
export function toWallClock(moment: number, timeZone?: string): string {
  // Swedish writes dates as ISO 8601 does.
  return new Date(moment).toLocaleString('sv-SE', { timeZone }).replace(' ', 'T');
}

/** The moment at which the clocks of `timeZone` first show a time; undefined if they skip it. */
export function toMoment(wallClock: string, timeZone: string): Date | undefined {
  const asUtc = Date.parse(`${wallClock}Z`);
  const offsetAt = (moment: number) => Date.parse(`${toWallClock(moment, timeZone)}Z`) - moment;
  const moment = [asUtc - 86_400_000, asUtc + 86_400_000]
    .map((nearby) => asUtc - offsetAt(nearby))
    .find(
      (candidate) => Number.isFinite(candidate) && toWallClock(candidate, timeZone) === wallClock,
    );
  return moment === undefined ? undefined : new Date(moment);
}

function bare(word: string): string {
  return word.toLowerCase().replace(/[\s.]/g, '');
}

/** The words for the twelve hours from `start`. Some cultures have several. */
function periodWords(start: number, culture: string): string[] {
  const format = new Intl.DateTimeFormat(culture, {
    hour: 'numeric',
    hour12: true,
    timeZone: 'UTC',
  });
  const own = Array.from({ length: 12 }, (_, hour) =>
    format.formatToParts((start + hour) * 3_600_000).find(({ type }) => type === 'dayPeriod'),
  );
  return [start ? 'pm' : 'am', ...own.map((part) => bare(normalize(part?.value ?? '')))];
}
