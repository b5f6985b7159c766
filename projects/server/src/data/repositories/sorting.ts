import type { EntityMetadata } from '@mikro-orm/core';
import { ValidationError } from '../../errors/errors';

/** Turns `name desc, age` into MikroORM's `orderBy`. Only the `allowed` fields pass. */
export function parseSorting(
  sorting: string,
  allowed: readonly string[] | null,
  meta: EntityMetadata,
): Record<string, string>[] {
  const fields = allowed ?? Object.keys(meta.properties);
  const order = new Map<string, string>();
  for (const term of sorting.trim() ? sorting.split(',') : []) {
    const [name, direction = 'asc', ...rest] = term.trim().toLowerCase().split(/\s+/);
    const field = fields.find((each) => each.toLowerCase() === name);
    if (!field || rest.length || (direction !== 'asc' && direction !== 'desc')) {
      const choices = fields.length
        ? `Use ${fields.join(', ')}, with asc or desc.`
        : 'No field is sortable.';
      const message = `Cannot sort by "${term.trim().slice(0, 64)}". ${choices}`;
      throw new ValidationError([{ message, members: ['sorting'] }]);
    }
    // The databases disagree on where nulls go.
    const nulls = direction === 'asc' ? ' nulls first' : ' nulls last';
    if (!order.has(field))
      order.set(field, direction + (meta.properties[field]?.nullable ? nulls : ''));
  }
  // Without a unique last key, rows that tie could appear on two pages or on none.
  const last = [...order.values()].at(-1)?.startsWith('desc') ? 'desc' : 'asc';
  for (const key of meta.primaryKeys) if (!order.has(key)) order.set(key, last);
  return [...order].map(([field, direction]) => ({ [field]: direction }));
}
