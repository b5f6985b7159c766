import { RawQueryFragment } from '@mikro-orm/core';
import { QueryBuilder, type SqlEntityManager } from '@mikro-orm/knex';
import type { Type } from '@nestjs/common';
import type { PagedResult } from '../../paging/paging';
import { filterConditions } from '../entities/data-filters';

/** A query builder that can filter the relations it joins. MikroORM lists them for subclasses only. */
export class FilteredQuery<T extends object> extends QueryBuilder<T> {
  constructor(em: SqlEntityManager, entityType: Type<T>) {
    const transaction = em.getTransactionContext();
    super(entityType, em.getMetadata(), em.getDriver(), transaction, undefined, undefined, em);
  }

  /** Filters the entity, and each joined relation in its `on` clause, so that a left join stays one. */
  async applyAllFilters(): Promise<void> {
    await this.applyFilters();
    for (const join of Object.values(this._joins)) {
      const meta = join.prop.targetMeta;
      if (!meta || join.subquery || join.path?.endsWith('[pivot]')) continue;
      const conditions = [join.cond, ...filterConditions(meta)];
      join.cond = { $and: conditions.filter((each) => Reflect.ownKeys(each).length > 0) };
    }
  }

  /** The rows, and their number without the limit. The conditions are compiled once for both. */
  async getRowsAndCount(em: SqlEntityManager): Promise<PagedResult<Record<string, unknown>>> {
    // MikroORM forgets a raw condition after its first use, unless told that more will follow.
    const [items, [{ count }]] = await RawQueryFragment.run(() => {
      const all = this.getKnexQuery()
        .clone()
        .clearSelect()
        .clearOrder()
        .clear('limit')
        .clear('offset');
      return Promise.all([
        this.execute<Record<string, unknown>[]>('all'),
        em.execute<{ count: number | string }[]>(all.count({ count: '*' })),
      ]);
    });
    for (const { name, customType } of this.mainAlias.metadata?.props ?? []) {
      if (!customType) continue;
      for (const row of items) row[name] = customType.convertToJSValue(row[name], this.platform);
    }
    return { totalCount: Number(count), items };
  }
}
