/** What the date pipes accept. */
export type DateInput = Date | string | number | null | undefined;

const DATE_ONLY = /^\d{4}-\d{2}-\d{2}$/;
const WITHOUT_OFFSET = /^\d{4}-\d{2}-\d{2}T[\d:.]+$/;

/**
 * Formats a moment in `timeZone`. A string without an offset names a day or a wall-clock time
 * rather than a moment, so it shows as written in every zone.
 */
export function formatDate(
  value: DateInput,
  culture: string,
  options: Intl.DateTimeFormatOptions,
  timeZone?: string,
): string {
  if (value == null || value === '') return '';
  const floating =
    typeof value === 'string' && (DATE_ONLY.test(value) || WITHOUT_OFFSET.test(value));
  const date = new Date(floating && value.includes('T') ? `${value}Z` : value);
  if (Number.isNaN(date.getTime())) return String(value);
  return date.toLocaleString(culture, {
    calendar: 'gregory',
    ...options,
    timeZone: floating ? 'UTC' : (options.timeZone ?? timeZone),
  });
}
