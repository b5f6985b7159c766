import type { EntityMetadata } from '@mikro-orm/core';
import type { JoinOptions } from '@mikro-orm/knex';
import { Injectable } from '@nestjs/common';
import { currentTenantId } from '../../current-user/current-tenant';
import { Ambient } from '../../internal/ambient';
import { maps } from './conventions';

/** A filter that every query gets: on entities that map `tenantId` or `isDeleted`. */
export type DataFilter = 'tenant' | 'softDelete';

const lifted = new Ambient<readonly DataFilter[]>();

/** Lifts the filters that hide other tenants' rows and deleted rows. */
@Injectable()
export class DataFilters {
  /** Lifts a filter for the callback only. */
  disable<R>(filter: DataFilter, callback: () => R): R {
    return lifted.run([...(lifted.value ?? []), filter], callback);
  }
}

const filters = [
  { name: 'tenant', property: 'tenantId', value: currentTenantId },
  { name: 'softDelete', property: 'isDeleted', value: () => false },
] as const;

type Filter = (typeof filters)[number];

function filtersOf(meta: EntityMetadata): Filter[] {
  return filters.filter(({ property }) => maps(meta, property));
}

function conditionOf({ name, property, value }: Filter): object {
  return lifted.value?.includes(name) ? {} : { [property]: value() };
}

export function addDataFilters(meta: EntityMetadata): void {
  for (const filter of filtersOf(meta)) {
    const { name } = filter;
    meta.filters[name] = { name, cond: () => conditionOf(filter), default: true, args: false };
  }
}

/** Adds the filters to each joined relation's `on` clause, so that a left join stays one. */
export function filterJoins(query: object): void {
  // MikroORM filters only the joins that it adds itself, and has no public list of the others.
  const joins = Reflect.get(query, '_joins') as Record<string, JoinOptions>;
  for (const join of Object.values(joins)) {
    const meta = join.prop.targetMeta;
    if (!meta || join.subquery || join.path?.endsWith('[pivot]')) continue;
    const conditions = [join.cond, ...filtersOf(meta).map(conditionOf)];
    join.cond = { $and: conditions.filter((each) => Reflect.ownKeys(each).length > 0) };
  }
}
