import {
  type ChangeSet,
  type EntityManager,
  type EntityProperty,
  JsonType,
  Utils,
} from '@mikro-orm/core';
import { EntityChangedEvent, type PropertyChange } from '../../events/entity-changed-event';
import { type Conventional, isSoftDelete } from './conventions';

/** Describes a change set that has been written. */
export function toChangeEvent(
  changeSet: ChangeSet<Conventional>,
  em: EntityManager,
): EntityChangedEvent {
  const { type, entity, meta, originalEntity = {}, payload } = changeSet;
  const id = Object.values(changeSet.getPrimaryKey(true) ?? {}).join(',');
  if (isSoftDelete(changeSet)) return new EntityChangedEvent('deleted', entity, id, []);
  // A removed row's values are gone with it, so each counts as changed to null.
  const removed = type.startsWith('delete') && em.getComparator().prepareEntity(entity);
  const before: Record<string, unknown> = removed || originalEntity;
  const after: Record<string, unknown> = removed ? {} : payload;
  const properties = meta.props.flatMap((property): PropertyChange[] => {
    const { name, runtimeType } = property;
    if (!removed && !(name in after)) return [];
    const [originalValue, newValue] = [before[name], after[name]].map((v) => plain(property, v));
    const same = Utils.equals(originalValue, newValue);
    return same ? [] : [{ name, type: runtimeType, originalValue, newValue }];
  });
  const change = removed ? 'deleted' : type === 'create' ? 'created' : 'updated';
  return new EntityChangedEvent(change, entity, id, properties);
}

/** Change sets hold values in the form of the database at hand. */
function plain(property: EntityProperty, value: unknown): unknown {
  if (value == null) return null;
  if (property.customType instanceof JsonType && typeof value === 'string')
    return JSON.parse(value);
  if (property.runtimeType === 'Date') return new Date(value as number);
  return property.runtimeType === 'boolean' ? Boolean(value) : value;
}
