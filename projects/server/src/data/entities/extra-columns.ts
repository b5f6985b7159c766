import {
  type EntityMetadata,
  type EntityProperty,
  type EventArgs,
  type EventSubscriber,
  ReferenceKind,
} from '@mikro-orm/core';
import type { ExtraPropertyDefinition } from '../../object-extensions/definitions';
import type { HasExtraProperties } from '../../object-extensions/extensible-object';
import type { ObjectExtensions } from '../../object-extensions/object-extensions';

const columnTypes: Record<ExtraPropertyDefinition['type'], string> = {
  string: 'text',
  number: 'double',
  integer: 'integer',
  enum: 'integer',
  boolean: 'boolean',
  date: 'date',
  datetime: 'datetime',
};

/** Fills in extra properties' defaults, and copies those that name a column into it. */
export class ExtraColumns implements EventSubscriber<HasExtraProperties> {
  constructor(private readonly extensions?: ObjectExtensions) {}

  /** Maps the columns as properties, so that queries can filter and sort by them. */
  declare(meta: EntityMetadata): void {
    for (const [name, { column, type }] of this.definitions(meta)) {
      if (!column) continue;
      if (name in meta.properties) throw new Error(`${meta.className} has a property ${name}.`);
      const property = { name, kind: ReferenceKind.SCALAR, fieldNames: [column], nullable: true };
      meta.addProperty({ ...property, type: columnTypes[type], hidden: true } as EntityProperty);
    }
  }

  beforeCreate(args: EventArgs<HasExtraProperties>): void {
    for (const [name, { defaultValue }] of this.definitions(args.meta)) {
      const values = args.entity.extraProperties;
      if (defaultValue !== undefined && !Object.hasOwn(values, name)) values[name] = defaultValue;
    }
    this.beforeUpdate(args);
  }

  beforeUpdate({ entity, meta }: EventArgs<HasExtraProperties>): void {
    for (const [name, { column, type }] of this.definitions(meta)) {
      if (!column) continue;
      const value = entity.extraProperties[name] ?? null;
      const isTime = type === 'datetime' && value !== null;
      Reflect.set(entity, name, isTime ? new Date(value as string) : value);
    }
  }

  private definitions(meta: { class: object }): Iterable<[string, ExtraPropertyDefinition]> {
    return this.extensions?.getProperties(meta.class as never) ?? [];
  }
}
