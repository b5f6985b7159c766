import { DestroyRef, ErrorHandler, PendingTasks, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ɵfirstAnswer, ɵreportFault } from '@pergola/components/answers';
import {
  AbpNumberPipe,
  Awaitable,
  ColumnFilter,
  LocalizationService,
  ShortDatePipe,
  ShortDateTimePipe,
  TimezoneService,
} from '@pergola/core';
import type { SelectOption } from '@pergola/theme-shared';
import { GRID_CONTEXT } from '../parts/grid-context';
import { ChoiceValue, FilterField } from './filter-fields';
import { Locale, isWholeDays, writeRange } from './ranges';

/** How many of a filter's choices its chip names. */
const MAX_NAMED = 3;

/** Takes back each way in which a column's format may round, since a bound must show as it is. */
const UNROUNDED = {
  maximumFractionDigits: 20,
  minimumSignificantDigits: undefined,
  maximumSignificantDigits: undefined,
  notation: undefined,
  roundingIncrement: undefined,
};

/** Puts a table's filters into words. Needs an injection context. */
export class FilterLabels {
  private readonly localization = inject(LocalizationService);
  private readonly zones = inject(TimezoneService);
  private readonly errors = inject(ErrorHandler);
  private readonly tasks = inject(PendingTasks);
  private readonly destroyRef = inject(DestroyRef);
  private readonly get = inject(GRID_CONTEXT).getInjected;
  private readonly numbers = new AbpNumberPipe();
  private readonly days = new ShortDatePipe();
  private readonly moments = new ShortDateTimePipe();
  /** The labels of the lookups' values that have been seen. */
  private readonly known = signal<ReadonlyMap<string, string>>(new Map());
  private readonly asked = new Set<string>();

  /** The user's culture and time zone. */
  locale(): Locale {
    return { culture: this.localization.language(), timeZone: this.zones.timezone };
  }

  /** A filter's condition, for its chip. */
  describe(field: FilterField, filter: ColumnFilter): string {
    if (filter.contains) return filter.contains;
    if (!filter.in) return this.describeRange(field, filter);
    const named = filter.in.slice(0, MAX_NAMED).map((value) => this.ofChoice(field, value));
    const more = filter.in.length - named.length;
    return named.join(', ') + (more ? ` +${this.numbers.transform(more)}` : '');
  }

  /** A value's label. Until that of a lookup is known, the value stands for it. */
  ofChoice(field: FilterField, value: ChoiceValue): string {
    if (field.kind === 'lookup') return this.known().get(keyOf(field, value)) ?? String(value);
    return this.localization.instant(field.choices.find((each) => each.value === value)?.key);
  }

  /** Keeps the labels of a lookup's choices. */
  remember(field: FilterField, choices: readonly SelectOption[]): void {
    const labels = choices.map(({ key, value }) => [keyOf(field, value), key] as const);
    this.known.update((known) => new Map([...known, ...labels]));
  }

  /** Asks a lookup, once, for the labels of values that the user has not picked here. */
  fetch(field: FilterField, values: readonly ChoiceValue[]): void {
    const { options, valueLabel } = field.lookup;
    const isNew = (key: string) => !this.known().has(key) && !this.asked.has(key);
    const missing = values.filter((value) => isNew(keyOf(field, value)));
    if (!options || !missing.length) return;
    for (const value of missing) this.asked.add(keyOf(field, value));

    if (!valueLabel) {
      return this.ask(
        () => options('', this.get),
        (choices) => this.remember(field, choices),
      );
    }
    for (const value of missing as (string | number)[]) {
      this.ask(
        () => valueLabel(value, this.get),
        (key) => this.remember(field, [{ key, value }]),
      );
    }
  }

  /** Without an answer, as for a record that has been deleted, the value goes on standing for itself. */
  private ask<T>(call: () => Awaitable<T>, use: (answer: T) => void): void {
    ɵfirstAnswer(call)
      .pipe(takeUntilDestroyed(this.destroyRef))
      .subscribe({
        next: (answer) => answer && use(answer),
        error: (cause) => ɵreportFault(cause, this.errors),
      })
      .add(this.tasks.add());
  }

  private describeRange(field: FilterField, filter: ColumnFilter): string {
    const [from, to] = this.endsOf(field, filter);
    if (from === to) return from;
    const open = field.kind === 'number' ? ['AtLeast', 'AtMost'] : ['Since', 'Until'];
    const key = from && to ? 'Between' : open[from ? 0 : 1];
    return this.localization.instant(`Pergola::Filter:${key}`, from || to, to);
  }

  private endsOf(field: FilterField, filter: ColumnFilter): string[] {
    if (field.kind === 'number') {
      const format = { ...field.numberFormat, ...UNROUNDED };
      return [filter.gte, filter.lte].map((bound) => this.numbers.transform(bound, format));
    }
    const locale = this.locale();
    // A link from another time zone has days that begin at another hour here.
    return field.kind === 'date' || isWholeDays(filter, locale.timeZone)
      ? writeRange(filter, field, locale).map((day) => this.days.transform(day || null))
      : [filter.gte, filter.lt].map((moment) => this.moments.transform(moment));
  }
}

function keyOf(field: FilterField, value: unknown): string {
  return JSON.stringify([field.name, value]);
}
