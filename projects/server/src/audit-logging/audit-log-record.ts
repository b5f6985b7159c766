import { Entity, PrimaryKey, Property } from '@mikro-orm/core';
import type { AuditLog } from '../auditing/audit-log';
import { PortableMigration } from '../data/portable-migration';

// MikroORM writes into the options that it is given, so each property needs its own.
const text = () => ({ type: 'text', nullable: true }) as const;

/** An audit log's row. Its lists are JSON, so that saving one takes a single insert. */
@Entity({ tableName: 'pergola_audit_logs' })
export class AuditLogRecord {
  @PrimaryKey({ type: 'uuid' }) id!: string;
  @Property(text()) applicationName!: string | null;
  @Property(text()) userId!: string | null;
  @Property(text()) userName!: string | null;
  @Property(text()) tenantId!: string | null;
  @Property(text()) tenantName!: string | null;
  @Property({ type: 'datetime' }) executionTime!: Date;
  @Property({ type: 'integer' }) executionDuration!: number;
  @Property(text()) clientIpAddress!: string | null;
  @Property(text()) browserInfo!: string | null;
  @Property(text()) correlationId!: string | null;
  @Property(text()) httpMethod!: string | null;
  @Property(text()) url!: string | null;
  @Property({ type: 'integer', nullable: true }) httpStatusCode!: number | null;
  @Property(text()) exceptions!: string | null;
  @Property({ type: 'json' }) extraProperties!: Record<string, unknown>;
  /** Loaded only for one record at a time. */
  @Property({ type: 'json', lazy: true })
  details!: Pick<AuditLog, 'comments' | 'actions' | 'entityChanges'>;
}

class CreateAuditLogs extends PortableMigration {
  async up(): Promise<void> {
    await this.schema.createTable('pergola_audit_logs', (table) => {
      table.uuid('id').primary();
      table.datetime('execution_time').notNullable().index();
      table.integer('execution_duration').notNullable();
      table.integer('http_status_code');
      const who = ['application_name', 'user_id', 'user_name', 'tenant_id', 'tenant_name'];
      const how = ['client_ip_address', 'browser_info', 'correlation_id', 'http_method', 'url'];
      for (const name of [...who, ...how, 'exceptions']) table.text(name);
      // Not jsonb, which refuses some strings that JSON allows.
      table.json('extra_properties').notNullable();
      table.json('details').notNullable();
      table.index(['tenant_id', 'execution_time']);
    });
  }
}

export const migrations = [{ name: '20261220-pergola-audit-logs', class: CreateAuditLogs }];
