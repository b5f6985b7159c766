import { Pipe, PipeTransform, computed, inject } from '@angular/core';
import { LocalizationService } from '../localization/localization.service';
import { ABP_BEHAVIOR } from '../options/abp-behavior';
import { DateInput, formatDate } from './dates';
import { TimezoneService } from './timezone.service';

const DATE: Intl.DateTimeFormatOptions = { year: 'numeric', month: 'numeric', day: 'numeric' };
const TIME: Intl.DateTimeFormatOptions = { hour: 'numeric', minute: '2-digit' };

/** Calls `format` only when its arguments differ from the last ones, as a pure pipe would. */
function remember<A extends unknown[]>(format: (...args: A) => string): (...args: A) => string {
  let last: A | undefined;
  let result = '';
  return (...args) => {
    if (!last || args.some((arg, index) => !Object.is(arg, last?.[index]))) {
      result = format(...args);
      last = args;
    }
    return result;
  };
}

function injectDateFormat(): (value: DateInput, options: Intl.DateTimeFormatOptions) => string {
  const { language } = inject(LocalizationService);
  const zones = inject(TimezoneService);
  const zone = computed(() => zones.timezone);
  const format = remember(formatDate);
  return (value, options) => format(value, language(), options, zone());
}

function injectShortFormat(
  kind: 'date' | 'time' | 'datetime',
  options: Intl.DateTimeFormatOptions,
): (value: DateInput) => string {
  const abp = inject(ABP_BEHAVIOR, { optional: true });
  const format = injectDateFormat();
  return (value) =>
    (value == null ? undefined : abp?.formatShort(value, kind)) ?? format(value, options);
}

/** `{{ due | abpDate: { dateStyle: 'long' } }}`, with `Intl` options. It follows the language. */
@Pipe({ name: 'abpDate', pure: false })
export class AbpDatePipe implements PipeTransform {
  readonly #format = injectDateFormat();

  /** Formats a date in the current language. */
  transform(value: DateInput, options?: Intl.DateTimeFormatOptions | null): string {
    return this.#format(value, options ?? DATE);
  }
}

/** A date in the culture's numeric form. */
@Pipe({ name: 'shortDate', pure: false })
export class ShortDatePipe implements PipeTransform {
  readonly #format = injectShortFormat('date', DATE);

  /** Formats the date part. */
  transform(value: DateInput): string {
    return this.#format(value);
  }
}

/** Hours and minutes in the culture's form. */
@Pipe({ name: 'shortTime', pure: false })
export class ShortTimePipe implements PipeTransform {
  readonly #format = injectShortFormat('time', TIME);

  /** Formats the time of a date, or a text such as `14:30`. */
  transform(value: DateInput): string {
    const timeOnly = typeof value === 'string' && /^\d{2}:\d{2}(:[\d.]+)?$/.test(value);
    return this.#format(timeOnly ? `1970-01-01T${value}` : value);
  }
}

/** A date with hours and minutes in the culture's form. */
@Pipe({ name: 'shortDateTime', pure: false })
export class ShortDateTimePipe implements PipeTransform {
  readonly #format = injectShortFormat('datetime', { ...DATE, ...TIME });

  /** Formats the date and its time. */
  transform(value: DateInput): string {
    return this.#format(value);
  }
}

/** `{{ total | abpNumber: { style: 'percent' } }}`, with `Intl` options. It follows the language. */
@Pipe({ name: 'abpNumber', pure: false })
export class AbpNumberPipe implements PipeTransform {
  readonly #language = inject(LocalizationService).language;
  readonly #format = remember(
    (value: number | string, culture: string, options?: Intl.NumberFormatOptions) =>
      // `Intl` reads a numeric text with all its digits, though its types admit only numbers.
      typeof value === 'string' && Number.isNaN(Number(value))
        ? value
        : new Intl.NumberFormat(culture, options).format(value as number),
  );

  /** Formats a number in the current language. A text that is no number shows as it is. */
  transform(
    value: number | string | null | undefined,
    options?: Intl.NumberFormatOptions | null,
  ): string {
    return value == null || value === ''
      ? ''
      : this.#format(value, this.#language(), options ?? undefined);
  }
}
