import type { SqlEntityManager } from '@mikro-orm/knex';
import type { Type } from '@nestjs/common';

/** A row that holds the value of a setting or a feature, for one scope. */
interface ScopedValue {
  scope: string;
  name: string;
  value: string;
}

/** Stores a scope's values by name. Null removes one. */
export async function storeValues(
  em: SqlEntityManager,
  type: Type<ScopedValue>,
  scope: string,
  values: ReadonlyMap<string, string | null>,
): Promise<void> {
  const rows = await em.find(type, { scope, name: [...values.keys()] });
  for (const [name, value] of values) {
    const row = rows.find((each) => each.name === name);
    if (value !== null) em.persist(Object.assign(row ?? new type(), { scope, name, value }));
    else if (row) em.remove(row);
  }
}
