import { Service } from '@pergola/server/dependency-injection';
import { OrderStatus } from './order';
import type { OrderSummaryDto } from './order.dto';
import { type OrderGroup, OrderRepository } from './order.repository';

const statuses = [
  OrderStatus.Pending,
  OrderStatus.Paid,
  OrderStatus.Shipped,
  OrderStatus.Cancelled,
];

/** Works out the dashboard's figures. */
@Service()
export class OrderSummaryService {
  constructor(private readonly orders: OrderRepository) {}

  async get(): Promise<OrderSummaryDto> {
    const byStatus = await this.orders.group('status');
    const byMonth = await this.orders.group('month');
    const byProduct = await this.orders.group('product');
    return {
      orderCount: byStatus.reduce((sum, { count }) => sum + count, 0),
      revenue: byMonth.reduce((sum, { totalCents }) => sum + totalCents, 0) / 100,
      byStatus: statuses.map((status) => ({
        status,
        ...figures(byStatus.find(({ key }) => key === String(status))),
      })),
      byMonth: byMonth
        .sort((a, b) => a.key.localeCompare(b.key))
        .slice(-12)
        .map((group) => ({ month: group.key, ...figures(group) })),
      topProducts: byProduct
        .sort((a, b) => b.totalCents - a.totalCents || a.key.localeCompare(b.key))
        .slice(0, 5)
        .map((group) => ({ product: group.key, ...figures(group) })),
    };
  }
}

function figures(group?: OrderGroup): { count: number; total: number } {
  return { count: group?.count ?? 0, total: (group?.totalCents ?? 0) / 100 };
}
