import type { EntityMetadata } from '@mikro-orm/core';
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

/** The conditions of the filters that hold for an entity now. */
export function filterConditions(meta: EntityMetadata): object[] {
  return filtersOf(meta).map(conditionOf);
}
