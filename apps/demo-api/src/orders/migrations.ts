import type { Knex } from '@mikro-orm/knex';
import { PortableMigration } from '@pergola/server/data';

function auditedColumns(table: Knex.CreateTableBuilder): void {
  table.uuid('id').primary();
  table.uuid('tenant_id');
  table.string('concurrency_stamp', 40).notNullable();
  table.jsonb('extra_properties').notNullable();
  table.datetime('creation_time').notNullable();
  table.string('creator_id');
  table.datetime('last_modification_time');
  table.string('last_modifier_id');
}

class CreateOrders extends PortableMigration {
  async up(): Promise<void> {
    await this.schema.createTable('orders', (table) => {
      auditedColumns(table);
      table.boolean('is_deleted').notNullable();
      table.datetime('deletion_time');
      table.string('deleter_id');
      table.string('customer_name').notNullable();
      table.string('product').notNullable();
      table.integer('quantity').notNullable();
      table.integer('unit_price_cents').notNullable();
      table.integer('status').notNullable();
      table.string('order_date', 10).notNullable();
      table.text('notes');
      table.index(['tenant_id', 'is_deleted', 'order_date']);
    });
    await this.schema.createTable('order_attachments', (table) => {
      auditedColumns(table);
      table.uuid('order_id').notNullable().index().references('orders.id');
      table.string('file_name').notNullable();
      table.integer('size').notNullable();
    });
  }
}

/** The schema of the Orders module. */
export const migrations = [{ name: '20261220-orders', class: CreateOrders }];
