import { type ArgumentMetadata, Injectable, Optional, type PipeTransform } from '@nestjs/common';
import { z } from 'zod';
import { ValidationError } from '../errors/errors';
import { parseWith } from '../internal/zod-errors';
import { ObjectExtensions } from '../object-extensions/object-extensions';

/** Parses each argument whose type comes from `createZodDto` into an instance of that type. */
@Injectable()
export class DtoValidationPipe implements PipeTransform {
  constructor(@Optional() private readonly extensions?: ObjectExtensions) {}

  async transform(value: unknown, { metatype, type }: ArgumentMetadata): Promise<unknown> {
    if (!metatype || !('isZodDto' in metatype && 'schema' in metatype)) return value;
    const schema = metatype.schema as z.ZodType;
    const result = await parseWith(
      schema,
      type === 'query' ? normalizeQuery(value, schema) : value,
    );
    if (result.failures) throw new ValidationError(result.failures);
    const { data } = result;
    if (typeof data !== 'object' || data === null || Array.isArray(data)) return data;

    const dto = Object.setPrototypeOf(data, metatype.prototype as object) as object;
    await this.extensions?.validate(dto);
    return dto;
  }
}

/** In a query, names match in any case, and an empty value is no value. */
function normalizeQuery(query: unknown, schema: z.ZodType): unknown {
  if (typeof query !== 'object' || query === null || !(schema instanceof z.ZodObject)) return query;
  const names = new Map(Object.keys(schema.shape).map((name) => [name.toLowerCase(), name]));
  return Object.fromEntries(
    Object.entries(query)
      .filter(([, value]) => value !== '')
      .map(([name, value]) => [names.get(name.toLowerCase()) ?? name, value]),
  );
}
