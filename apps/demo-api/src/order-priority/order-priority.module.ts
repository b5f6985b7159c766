import { Module } from '@nestjs/common';
import { DatabaseModule, PortableMigration } from '@pergola/server/data';
import { LocalizationModule } from '@pergola/server/localization';
import { ObjectExtensionsModule } from '@pergola/server/object-extensions';
import { Order } from '../orders/order';

enum Priority {
  Low = 0,
  Normal = 1,
  High = 2,
}

class AddPriority extends PortableMigration {
  async up(): Promise<void> {
    await this.schema.alterTable('orders', (table) => table.integer('priority'));
  }
}

/** Adds a property to orders without touching the Orders module. */
@Module({
  imports: [
    ObjectExtensionsModule.extend(Order, {
      properties: {
        Priority: {
          type: 'enum',
          enum: { name: 'Orders.Priority', values: Priority, localizationResource: 'Orders' },
          required: true,
          defaultValue: Priority.Normal,
          displayName: 'Orders::Priority',
          column: 'priority',
        },
      },
    }),
    DatabaseModule.forFeature({
      migrations: [{ name: '20261220-orders-priority', class: AddPriority }],
    }),
    LocalizationModule.forFeature({ name: 'Orders', path: '/localization/order-priority' }),
  ],
})
export class OrderPriorityModule {}
