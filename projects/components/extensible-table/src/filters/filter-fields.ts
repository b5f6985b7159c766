import type { ColumnFilterOptions, EntityProp } from '@pergola/components/contributions';
import type { SelectOption } from '@pergola/theme-shared';

/** How a filter is entered. */
export type FilterKind = 'text' | 'number' | 'date' | 'datetime' | 'boolean' | 'enum' | 'lookup';

/** A value that can be ticked. */
export type ChoiceValue = string | number | boolean;

/** A column's filter. */
export interface FilterField {
  /** Its key in the list's `columnFilters`. */
  readonly name: string;
  /** A text key or label. */
  readonly label: string;
  readonly kind: FilterKind;
  /** Those of a boolean or an enum. */
  readonly choices: readonly SelectOption[];
  readonly lookup: Pick<ColumnFilterOptions, 'options' | 'valueLabel'>;
  readonly numberFormat?: Intl.NumberFormatOptions;
}

const KINDS: Partial<Record<EntityProp['type'], FilterKind>> = {
  string: 'text',
  text: 'text',
  email: 'text',
  number: 'number',
  date: 'date',
  datetime: 'datetime',
  boolean: 'boolean',
};

const YES_OR_NO: readonly SelectOption[] = [
  { key: 'AbpUi::Yes', value: true },
  { key: 'AbpUi::No', value: false },
];

/** The filters that these columns offer. Of two for the same field, the first counts. */
export function filterFieldsOf(columns: readonly EntityProp[]): FilterField[] {
  return columns
    .flatMap((column) => toField(column) ?? [])
    .filter(({ name }, at, all) => all.findIndex((other) => other.name === name) === at);
}

/** Whether a value can stand in a filter's `in`. */
export function isChoiceValue(value: unknown): value is ChoiceValue {
  return ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);
}

function toField(column: EntityProp): FilterField | undefined {
  // A server seldom has a field for a value that is worked out in the browser, or kept in JSON.
  const { filter = !column.valueResolver && !column.isExtra } = column;
  if (!filter) return undefined;
  const { field, type, ...lookup }: ColumnFilterOptions = filter === true ? {} : filter;
  const listed = column.enumList?.filter(({ value }) => isChoiceValue(value)) ?? [];
  const byType = KINDS[type ?? column.type];
  const isEnum = listed.length > 0 && !(type && byType);
  const kind = lookup.options ? 'lookup' : isEnum ? 'enum' : byType;
  return (
    kind && {
      name: field ?? column.name,
      label: column.displayName ?? column.name,
      kind,
      choices: kind === 'boolean' ? YES_OR_NO : listed,
      lookup,
      numberFormat: column.numberFormat,
    }
  );
}
