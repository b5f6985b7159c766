import { HttpParameterCodec, HttpParams } from '@angular/common/http';

/**
 * Turns an object into a query as ABP's servers read it: empty values are dropped, arrays repeat
 * their key, dates are ISO 8601, and nested objects use `a.b` and `a[0].b`.
 */
export function toHttpParams(
  params: object | undefined,
  sendNulls: boolean,
  encoder?: HttpParameterCodec,
): HttpParams {
  if (params instanceof HttpParams) return params;
  let query = new HttpParams({ encoder });

  const add = (key: string, value: unknown): void => {
    if (value === undefined || value === '' || (value === null && !sendNulls)) return;
    if (value instanceof Date) query = query.append(key, value.toISOString());
    else if (Array.isArray(value)) {
      value.forEach((entry, index) => add(isNested(entry) ? `${key}[${index}]` : key, entry));
    } else if (isNested(value)) {
      for (const [name, entry] of Object.entries(value)) add(`${key}.${name}`, entry);
    } else query = query.append(key, String(value));
  };

  for (const [key, value] of Object.entries(params ?? {})) add(key, value);
  return query;
}

function isNested(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}
