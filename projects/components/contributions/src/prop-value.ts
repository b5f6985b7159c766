import { PropOptions } from './props';

/** A record's value for a column or a field. A name with dots reaches into nested objects. */
export function valueOf(
  record: unknown,
  { name, isExtra }: Pick<PropOptions, 'name' | 'isExtra'>,
): unknown {
  const path = isExtra ? ['extraProperties', name] : name.split('.');
  return path.reduce((value, key) => (value as Record<string, unknown> | null)?.[key], record);
}
