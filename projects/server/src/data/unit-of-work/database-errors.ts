import { OptimisticLockError, UniqueConstraintViolationException } from '@mikro-orm/core';
import { PergolaError } from '../../errors/errors';
import { hasCode } from '../../internal/file-errors';

const SERIALIZATION_FAILURE = '40001';
const DEADLOCK = '40P01';
const LOCK_NOT_AVAILABLE = '55P03';

/** Gives the failures that a client can act on the same error on every database. */
export function translateError(error: unknown): unknown {
  if (error instanceof OptimisticLockError || hasCode(error, SERIALIZATION_FAILURE, DEADLOCK)) {
    return new PergolaError('Pergola:Concurrency', {}, error);
  }
  if (error instanceof UniqueConstraintViolationException) {
    return new PergolaError('Pergola:Duplicate', {}, error);
  }
  const isPoolExhausted = (error as Error | null)?.name === 'KnexTimeoutError';
  if (
    isPoolExhausted ||
    hasCode(error, LOCK_NOT_AVAILABLE, 'SQLITE_BUSY', 'SQLITE_BUSY_SNAPSHOT')
  ) {
    return new PergolaError('Pergola:DatabaseBusy', {}, error);
  }
  return error;
}
