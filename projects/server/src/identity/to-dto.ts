import type { Type } from '@nestjs/common';
import type { z } from 'zod';
import type { HasExtraProperties } from '../object-extensions/extensible-object';
import type { ObjectExtensions } from '../object-extensions/object-extensions';

export type DtoClass<D> = Type<D> & { schema: z.ZodObject };

/** Copies the fields that a DTO class declares, and no others, from entities of a class or from their rows. */
export function toDtos<D extends HasExtraProperties>(
  type: DtoClass<D>,
  entityType: object,
  sources: readonly object[],
  extensions: ObjectExtensions,
): D[] {
  const fields = Object.keys(type.schema.shape);
  // Copies of one object share its layout. Fields that are added one by one would make a hash table.
  const blank = Object.fromEntries<unknown>(fields.map((name) => [name, null]));
  return (sources as Record<string, unknown>[]).map((source) => {
    const dto = { ...blank };
    for (const name of fields) {
      const value = source[name];
      dto[name] = value instanceof Date ? value.toISOString() : value;
    }
    const { extraProperties } = source as Partial<HasExtraProperties>;
    // The mapping finds the definitions by this class, which a row does not have.
    const from = { constructor: entityType, extraProperties };
    dto['extraProperties'] = {};
    return extensions.map(from, Object.setPrototypeOf(dto, type.prototype as object) as D);
  });
}
