import type { Type } from '@nestjs/common';
import type { EntityChangedEvent } from '../events/entity-changed-event';
import { EntityChangeType } from './audit-log';
import { ambientAudit } from './audit-scope';
import type { AuditingOptions } from './auditing-options';
import { auditMark, hasAuditedMember } from './marks';
import { REDACTED } from './redactor';

const changeTypes = {
  created: EntityChangeType.Created,
  updated: EntityChangeType.Updated,
  deleted: EntityChangeType.Deleted,
};

/** The record says who changed what and when, so these would only repeat it. */
const bookkeeping = new Set([
  'id',
  'concurrencyStamp',
  'creationTime',
  'creatorId',
  'lastModificationTime',
  'lastModifierId',
]);

/** Adds a committed change to the current audit record, if its entity is selected. */
export function recordChange(event: EntityChangedEvent, options: AuditingOptions): void {
  const scope = ambientAudit.value;
  const { entity } = event;
  if (!scope || scope.redactor.isIgnored(entity)) return;
  const type = entity.constructor as Type;
  const isSelected =
    auditMark(type) ?? options.entityHistorySelectors?.some((selects) => selects(type)) ?? false;
  if (!isSelected && !hasAuditedMember(entity)) return;

  const { redactor } = scope;
  const propertyChanges = event.properties
    .filter(({ name }) => auditMark(entity, name) ?? (isSelected && !bookkeeping.has(name)))
    .map(({ name, type, originalValue, newValue }) => {
      const show = (value: unknown): string | null =>
        value === null ? null : redactor.serialize(redactor.isSensitive(name) ? REDACTED : value);
      return {
        propertyName: name,
        propertyTypeFullName: type,
        originalValue: show(originalValue),
        newValue: show(newValue),
      };
    });
  if (event.change === 'updated' && propertyChanges.length === 0) return;
  scope.add(scope.log.entityChanges, {
    changeTime: new Date(),
    changeType: changeTypes[event.change],
    entityId: event.entityId,
    entityTypeFullName: type.name,
    propertyChanges,
    extraProperties: {},
  });
}
