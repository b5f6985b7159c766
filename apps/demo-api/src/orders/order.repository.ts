import { raw } from '@mikro-orm/core';
import { Repository, UnitOfWorkManager } from '@pergola/server/data';
import { Service } from '@pergola/server/dependency-injection';
import { Order, OrderStatus } from './order';

/** The number and worth of the orders that share a key. */
export interface OrderGroup {
  key: string;
  count: number;
  totalCents: number;
}

const groupKeys = { status: 'status', product: 'product', month: 'substr(order_date, 1, 7)' };

/** A custom repository: the generic methods, and the dashboard's aggregate. */
@Service({ exposes: [OrderRepository] })
export class OrderRepository extends Repository<Order> {
  constructor(units: UnitOfWorkManager) {
    super(units, Order);
  }

  /** Groups orders. Cancelled ones count only when grouping by status. */
  async group(by: keyof typeof groupKeys): Promise<OrderGroup[]> {
    const rows = await this.query<Record<keyof OrderGroup, unknown>>((query) =>
      query
        .select([
          raw(`${groupKeys[by]} as "key"`),
          raw('count(*) as "count"'),
          raw('sum(quantity * cast(unit_price_cents as bigint)) as "totalCents"'),
        ])
        .where(by === 'status' ? {} : { status: { $ne: OrderStatus.Cancelled } })
        .groupBy(raw(groupKeys[by])),
    );
    // PostgreSQL's driver returns 64-bit numbers as strings.
    return rows.map(({ key, count, totalCents }) => ({
      key: String(key),
      count: Number(count),
      totalCents: Number(totalCents),
    }));
  }
}
