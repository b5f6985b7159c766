import { Entity, PrimaryKey, Property } from '@mikro-orm/core';
import { PortableMigration } from '../data/portable-migration';

/** An event that is committed, but not yet in the queue. */
@Entity({ tableName: 'pergola_event_outbox' })
export class OutboxEvent {
  @PrimaryKey({ type: 'uuid' }) id!: string;
  @Property({ type: 'text' }) name!: string;
  @Property({ type: 'text', nullable: true }) tenantId!: string | null;
  @Property({ type: 'text' }) json!: string;
}

class CreateOutbox extends PortableMigration {
  async up(): Promise<void> {
    await this.schema.createTable('pergola_event_outbox', (table) => {
      table.uuid('id').primary();
      table.text('tenant_id');
      for (const name of ['name', 'json']) table.text(name).notNullable();
    });
  }
}

export const migrations = [{ name: '20261220-pergola-event-outbox', class: CreateOutbox }];
