import type { EntityKey, EntityMetadata, FilterQuery, QueryOrderMap } from '@mikro-orm/core';
import type { SqlEntityManager } from '@mikro-orm/knex';
import { ValidationError } from '../../errors/errors';
import { parseWith } from '../../internal/zod-errors';
import { type PageRequest, pageRequestSchema } from '../../paging/paging';
import { parseSorting } from './sorting';
import { containsText } from './text-search';

/** What the server allows and adds when it answers a {@link PageRequest}. */
export interface PageOptions<T> {
  where?: FilterQuery<T>;
  /** The fields that `sorting` may name, extra properties with a column included. Default: none. */
  sortable?: readonly (EntityKey<T> | (string & {}))[];
  /** The order without `sorting`, in the same syntax. Default: by primary key. */
  defaultSorting?: string;
  /** The text fields that `filter` searches. */
  searchable?: readonly EntityKey<T>[];
  /** Relations to load too. */
  populate?: readonly string[];
}

interface PageQuery<T> {
  where: FilterQuery<T>;
  orderBy: QueryOrderMap<T>[];
  offset: number;
  limit: number;
}

/** Checks a client's request, and turns it into MikroORM's terms. */
export async function toPageQuery<T>(
  em: SqlEntityManager,
  meta: EntityMetadata,
  request: PageRequest,
  options: PageOptions<T>,
): Promise<PageQuery<T>> {
  const result = await parseWith(pageRequestSchema, request);
  if (result.failures) throw new ValidationError(result.failures);
  const { skipCount: offset, maxResultCount: limit, sorting, filter } = result.data;
  const orderBy = sorting?.trim()
    ? parseSorting(sorting, options.sortable ?? [], meta)
    : parseSorting(options.defaultSorting ?? '', null, meta);
  const conditions: unknown[] = options.where ? [options.where] : [];
  if (filter?.trim() && options.searchable?.length) {
    conditions.push(containsText(em, meta, options.searchable, filter.trim()));
  }
  const where = (conditions.length ? { $and: conditions } : {}) as FilterQuery<T>;
  return { where, orderBy: orderBy as QueryOrderMap<T>[], offset, limit };
}
