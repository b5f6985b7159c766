import { type ChangeSet, type EntityProperty, JsonType, Utils } from '@mikro-orm/core';
import { EntityChangedEvent, type PropertyChange } from '../../events/entity-changed-event';
import { type Conventional, isSoftDelete } from './conventions';

/** Describes a change set that has been written. */
export function toChangeEvent(changeSet: ChangeSet<Conventional>): EntityChangedEvent {
  const { type, entity, meta } = changeSet;
  const id = Object.values(changeSet.getPrimaryKey(true) ?? {}).join(',');
  if (type.startsWith('delete') || isSoftDelete(changeSet)) {
    return new EntityChangedEvent('deleted', entity, id, []);
  }
  const before = (changeSet.originalEntity ?? {}) as Record<string, unknown>;
  const after = changeSet.payload as Record<string, unknown>;
  const properties = meta.props.flatMap((property): PropertyChange[] => {
    const { name, runtimeType } = property;
    if (!(name in after)) return [];
    const [originalValue, newValue] = [before[name], after[name]].map((v) => plain(property, v));
    const same = Utils.equals(originalValue, newValue);
    return same ? [] : [{ name, type: runtimeType, originalValue, newValue }];
  });
  return new EntityChangedEvent(type === 'create' ? 'created' : 'updated', entity, id, properties);
}

/** Change sets hold values in the form of the database at hand. */
function plain(property: EntityProperty, value: unknown): unknown {
  if (value == null) return null;
  if (property.customType instanceof JsonType && typeof value === 'string')
    return JSON.parse(value);
  if (property.runtimeType === 'Date') return new Date(value as number);
  return property.runtimeType === 'boolean' ? Boolean(value) : value;
}
