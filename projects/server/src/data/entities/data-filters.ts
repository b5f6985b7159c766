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

export function addDataFilters(meta: EntityMetadata): void {
  const add = (name: DataFilter, condition: () => object): void => {
    const cond = (): object => (lifted.value?.includes(name) ? {} : condition());
    meta.filters[name] = { name, cond, default: true, args: false };
  };
  if (maps(meta, 'tenantId')) add('tenant', () => ({ tenantId: currentTenantId() }));
  if (maps(meta, 'isDeleted')) add('softDelete', () => ({ isDeleted: false }));
}
