import { Injectable } from '@nestjs/common';
import { DataFilters } from '@pergola/server/data';
import { Order, OrderStatus } from '../orders/order';
import { OrderRepository } from '../orders/order.repository';

const COUNT = 120;
const DAY = 86_400_000;
const products = [
  ['Sample bench', 14_900],
  ['Sample lantern', 3_450],
  ['Sample planter', 2_200],
  ['Sample trellis', 5_975],
  ['Sample awning', 32_000],
] as const;

/** Fills a database that has never held an order with sample ones from the last half year. */
@Injectable()
export class SampleOrders {
  constructor(
    private readonly orders: OrderRepository,
    private readonly filters: DataFilters,
  ) {}

  async seed(): Promise<void> {
    if (await this.filters.disable('softDelete', () => this.orders.count())) return;
    await this.orders.insertMany(Array.from({ length: COUNT }, (_, index) => sampleOrder(index)));
  }
}

function sampleOrder(index: number): Order {
  const [product, unitPriceCents] = products[(index * 3 + (index >> 3)) % products.length];
  const age = Math.floor(180 * ((COUNT - 1 - index) / COUNT) ** 1.2);
  return Object.assign(new Order(), {
    customerName: `Sample customer ${String(((index * 7) % 24) + 1).padStart(2, '0')}`,
    product,
    quantity: ((index * 5) % 7) + 1,
    unitPriceCents,
    status: index % 13 === 0 ? OrderStatus.Cancelled : statusAt(age, index),
    orderDate: new Date(Date.now() - age * DAY).toISOString().slice(0, 10),
  }).setProperty('Priority', [1, 0, 1, 2][index % 4]);
}

function statusAt(age: number, index: number): OrderStatus {
  if (age > 60) return OrderStatus.Shipped;
  return [OrderStatus.Pending, OrderStatus.Paid, OrderStatus.Shipped][index % (age > 20 ? 3 : 2)];
}
