import type { SqlEntityManager } from '@mikro-orm/knex';
import { Injectable } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { PergolaError } from '../../errors/errors';
import { ambientCommitScope } from '../../events/event-bus';
import { Database } from '../database';
import { databaseOptions } from '../database-options';
import { translateError } from './database-errors';
import type { ActiveUnitOfWork, UnitOfWorkDefaults, UnitOfWorkOptions } from './options';
import { Unit } from './unit';

function currentUnit(): Unit | undefined {
  return ambientCommitScope.value?.open as Unit | undefined;
}

/** Begins units of work, and knows the current one. */
@Injectable()
export class UnitOfWorkManager {
  private readonly defaults: UnitOfWorkDefaults;

  /** @internal */
  constructor(
    modules: ModulesContainer,
    private readonly database: Database,
  ) {
    this.defaults = databaseOptions.one(modules)?.unitOfWork ?? {};
  }

  /** The unit of work of the current request or scope. */
  get current(): ActiveUnitOfWork | null {
    return currentUnit() ?? null;
  }

  /**
   * Runs the callback in the current unit of work or, without one, in a new one, which is completed
   * when the callback resolves and rolled back when it throws.
   */
  async run<R>(
    callback: (unit: ActiveUnitOfWork) => R | Promise<R>,
    options: UnitOfWorkOptions = {},
  ): Promise<R> {
    const outer = currentUnit();
    if (outer && !options.requiresNew) return callback(joined(outer));

    const timeout = options.timeout ?? this.defaults.timeout;
    const unit = new Unit(this.database, outer, {
      isTransactional: options.isTransactional ?? this.isTransactionalByDefault(false),
      isolationLevel: options.isolationLevel ?? this.defaults.isolationLevel,
      timeout,
    });
    const work = ambientCommitScope.run(unit, async () => {
      try {
        const result = await callback(unit);
        await unit.complete();
        return result;
      } catch (cause) {
        const error = translateError(cause);
        await unit.abort(error);
        throw error;
      }
    });
    return timeout ? limit(work, unit, timeout) : work;
  }

  /**
   * Runs the callback in the current unit of work or, without one, with no transaction.
   * @internal
   */
  read<R>(callback: (em: SqlEntityManager) => Promise<R>): Promise<R> {
    return this.run(async (unit) => callback(await unit.getEntityManager()), {
      isTransactional: false,
    });
  }

  /**
   * Runs the callback in the current transaction or, without one, in a new one.
   * @internal
   */
  write<R>(callback: (em: SqlEntityManager, unit: ActiveUnitOfWork) => Promise<R>): Promise<R> {
    const requiresNew = !currentUnit()?.isTransactional;
    return this.run(async (unit) => callback(await unit.getEntityManager(), unit), {
      isTransactional: true,
      requiresNew,
    });
  }

  /**
   * Runs SQL in the current transaction or, without one, with no unit of work at all.
   * @internal
   */
  async execute<Row extends object>(sql: string, parameters: unknown[]): Promise<Row[]> {
    const unit = currentUnit();
    try {
      const em = unit?.isTransactional ? await unit.getEntityManager() : undefined;
      return await this.database.execute<Row>(sql, parameters, em?.getTransactionContext());
    } catch (error) {
      throw translateError(error);
    }
  }

  /** @internal */
  isTransactionalByDefault(onlyReads: boolean): boolean {
    const { transactionBehavior = 'auto' } = this.defaults;
    return transactionBehavior === 'auto' ? !onlyReads : transactionBehavior === 'enabled';
  }
}

/** The view of a unit for code that joined it: only whoever began a unit completes it. */
function joined(unit: Unit): ActiveUnitOfWork {
  return {
    isTransactional: unit.isTransactional,
    getEntityManager: () => unit.getEntityManager(),
    saveChanges: () => unit.saveChanges(),
    complete: () => Promise.resolve(),
    rollback: () => unit.rollback(),
    onCompleted: (callback) => unit.onCompleted(callback),
  };
}

/** Fails as soon as the time is up, whatever the callback is waiting for. */
function limit<R>(work: Promise<R>, unit: Unit, timeout: number): Promise<R> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      const error = new PergolaError('Pergola:Timeout', { timeout });
      if (!unit.isActive) return;
      void unit.abort(error);
      reject(error);
    }, timeout);
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
