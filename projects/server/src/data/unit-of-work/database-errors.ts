import { OptimisticLockError, UniqueConstraintViolationException } from '@mikro-orm/core';
import { PergolaError } from '../../errors/errors';
import { hasCode } from '../../internal/error-codes';

const SERIALIZATION_FAILURE = '40001';
const DEADLOCK = '40P01';
const LOCK_NOT_AVAILABLE = '55P03';
const BROKEN_REFERENCE = ['23503', 'SQLITE_CONSTRAINT_FOREIGNKEY'];
/** NUL in a text, and in JSON. */
const INVALID_TEXT = ['22021', '22P05'];
/** Too long; a number out of range; three kinds of bad time; the wrong form; too long to index. */
const INVALID_VALUE = ['22001', '22003', '22007', '22008', '22009', '22P02', '54000'];

/** Gives the failures that a client can act on the same error on every database. */
export function translateError(error: unknown): unknown {
  if (error instanceof PergolaError) return error;
  // MikroORM wraps the library's own errors as it does the driver's, and keeps their code.
  if (hasCode(error, 'Pergola:InvalidText', ...INVALID_TEXT)) {
    return new PergolaError('Pergola:InvalidText', {}, error);
  }
  if (hasCode(error, 'Pergola:InvalidValue', ...INVALID_VALUE)) {
    return new PergolaError('Pergola:InvalidValue', {}, error);
  }
  if (error instanceof OptimisticLockError || hasCode(error, SERIALIZATION_FAILURE, DEADLOCK)) {
    return new PergolaError('Pergola:Concurrency', {}, error);
  }
  if (error instanceof UniqueConstraintViolationException) {
    return new PergolaError('Pergola:Duplicate', {}, error);
  }
  if (hasCode(error, ...BROKEN_REFERENCE)) {
    return new PergolaError('Pergola:BrokenReference', {}, error);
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
