import { PergolaError } from '../../errors/errors';

/** MikroORM writes values into the statement, where these would end it or be read as names. */
export function checkValues(sql: string, values: readonly unknown[]): string {
  for (const value of values) {
    if (Array.isArray(value)) checkValues(sql, value);
    else if (typeof value === 'string') {
      if (value.includes('\0')) throw new PergolaError('Pergola:InvalidText');
    } else if (typeof value === 'number' || value instanceof Date) {
      if (!Number.isFinite(Number(value))) throw new PergolaError('Pergola:InvalidValue');
    }
  }
  return sql;
}
