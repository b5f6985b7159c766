import {
  Injectable,
  Logger,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
} from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { setImmediate } from 'node:timers/promises';
import { UnitOfWorkManager } from '../data/unit-of-work/manager';
import { Slot } from '../internal/slot';
import { AuditLogRecord } from './audit-log-record';

/** Options of `AuditLoggingModule`. */
export interface AuditLoggingOptions {
  /** Records older than this are deleted, at start-up and hourly. Default: they are kept. */
  retentionDays?: number;
}

export const auditLoggingOptions = new Slot<AuditLoggingOptions>('AuditLoggingModule.forRoot()');

const HOUR = 3_600_000;
const BATCH = 1000;

/** Deletes old audit records of all tenants, in batches that let other writers in between. */
@Injectable()
export class AuditRetention implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly days?: number;
  private timer?: NodeJS.Timeout;
  private running?: Promise<void>;
  private isClosing = false;

  constructor(
    modules: ModulesContainer,
    private readonly units: UnitOfWorkManager,
  ) {
    this.days = auditLoggingOptions.one(modules)?.retentionDays;
    if (this.days !== undefined && !(this.days > 0 && this.days <= 100_000)) {
      throw new Error('retentionDays must be above 0 and at most 100,000.');
    }
  }

  onApplicationBootstrap(): void {
    const { days } = this;
    if (days === undefined) return;
    const sweep = (): void => {
      this.running ??= this.deleteBefore(new Date(Date.now() - days * 24 * HOUR))
        .catch((error: unknown) => new Logger(AuditRetention.name).error(error))
        .finally(() => (this.running = undefined));
    };
    this.timer = setInterval(sweep, HOUR).unref();
    sweep();
  }

  async onModuleDestroy(): Promise<void> {
    this.isClosing = true;
    clearInterval(this.timer);
    await this.running;
  }

  private async deleteBefore(time: Date): Promise<void> {
    for (let deleted = BATCH; deleted === BATCH && !this.isClosing;) {
      deleted = await this.units.run(
        async (unit) => {
          const em = await unit.getEntityManager();
          const old = em
            .qb(AuditLogRecord)
            .select('id')
            .where({ executionTime: { $lt: time } });
          const ids = (await old.limit(BATCH).execute()).map(({ id }) => id);
          return em.nativeDelete(AuditLogRecord, { id: { $in: ids } }, { filters: false });
        },
        { isTransactional: true },
      );
      // SQLite's driver is synchronous, so without this no request would be read meanwhile.
      await setImmediate();
    }
  }
}
