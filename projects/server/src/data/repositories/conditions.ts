import type { EntityKey, FilterQuery } from '@mikro-orm/core';

/** A condition of all those tests whose value a client has given. */
export function allOf<T>(
  tests: [field: EntityKey<T>, operator: '$eq' | '$gte' | '$lte' | '$exists', value: unknown][],
): FilterQuery<T> {
  const given = tests.filter(([, , value]) => value !== undefined);
  const $and = given.map(([field, operator, value]) => ({ [field]: { [operator]: value } }));
  return { $and } as FilterQuery<T>;
}
