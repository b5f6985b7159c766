import { Injectable } from '@nestjs/common';
import type { AuditLog } from '../auditing/audit-log';
import { AuditStore } from '../auditing/auditing';
import { UnitOfWorkManager } from '../data/unit-of-work/manager';
import { runDetached } from '../internal/ambient';
import { AuditLogRecord } from './audit-log-record';

const MAX_BATCH = 100;

interface Batch {
  rows: AuditLogRecord[];
  saved: Promise<void>;
}

/** Keeps audit records in the database. Those that arrive together share one commit. */
@Injectable()
export class DatabaseAuditStore extends AuditStore {
  /** The batch that is still waiting for its transaction. */
  private waiting?: Batch;

  /** @internal */
  constructor(private readonly units: UnitOfWorkManager) {
    super();
  }

  /** Resolves when the record is committed. */
  override async save(log: AuditLog): Promise<void> {
    const { comments, actions, entityChanges, ...columns } = log;
    const row = { ...columns, details: { comments, actions, entityChanges } };
    // Inside a unit of work there is no sharing: on SQLite, the batch could be waiting for that unit.
    if (this.units.current?.isTransactional) return this.insert(() => [row]);

    const batch = this.waiting && this.waiting.rows.length < MAX_BATCH ? this.waiting : this.open();
    batch.rows.push(row);
    try {
      await batch.saved;
    } catch (error) {
      if (batch.rows.length === 1) throw error;
      // One bad record must not take the others with it.
      await this.insert(() => [row]);
    }
  }

  private open(): Batch {
    const rows: AuditLogRecord[] = [];
    const close = (): AuditLogRecord[] => {
      if (this.waiting?.rows === rows) this.waiting = undefined;
      return rows;
    };
    const saved = runDetached(() => this.insert(close)).finally(close);
    return (this.waiting = { rows, saved });
  }

  private insert(takeRows: () => AuditLogRecord[]): Promise<void> {
    return this.units.run(
      async (unit) => {
        const em = await unit.getEntityManager();
        await em.insertMany(AuditLogRecord, takeRows());
      },
      { requiresNew: true, isTransactional: true },
    );
  }
}
