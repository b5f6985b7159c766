import type { ChangeSet, EntityMetadata, EventArgs, EventSubscriber } from '@mikro-orm/core';
import { randomUUID } from 'node:crypto';
import { currentTenantId } from '../../current-user/current-tenant';
import { ambientUser } from '../../current-user/current-user';

/** The properties that the library maintains on any entity that maps them. */
export interface Conventional {
  tenantId?: string | null;
  concurrencyStamp?: string;
  creationTime?: Date;
  creatorId?: string | null;
  lastModificationTime?: Date | null;
  lastModifierId?: string | null;
  isDeleted?: boolean;
  deletionTime?: Date | null;
  deleterId?: string | null;
}

interface Actor {
  userId: string | null;
  tenantId: string | null;
}

const actors = new WeakMap<object, Actor>();

function currentActor(): Actor {
  return { userId: ambientUser.value?.id ?? null, tenantId: currentTenantId() };
}

/** Notes who is changing an entity: a scoped user or tenant may be gone when it is written. */
export function rememberActor(entity: object): void {
  actors.set(entity, currentActor());
}

function takeActor(entity: object): Actor {
  const actor = actors.get(entity) ?? currentActor();
  actors.delete(entity);
  return actor;
}

export function maps(meta: Pick<EntityMetadata, 'properties'>, name: keyof Conventional): boolean {
  return name in meta.properties;
}

export function isSoftDelete(changeSet: ChangeSet<Conventional> | undefined): boolean {
  return Boolean(changeSet?.payload.isDeleted) && !changeSet?.originalEntity?.isDeleted;
}

/** Fills in the tenant, the audit fields and the concurrency stamp as entities are written. */
export class EntityConventions implements EventSubscriber<Conventional> {
  beforeCreate({ entity, meta }: EventArgs<Conventional>): void {
    const { userId, tenantId } = takeActor(entity);
    assignMapped(entity, meta, {
      tenantId: entity.tenantId ?? tenantId,
      concurrencyStamp: entity.concurrencyStamp ?? randomUUID(),
      creationTime: entity.creationTime ?? new Date(),
      creatorId: entity.creatorId ?? userId,
      isDeleted: entity.isDeleted ?? false,
    });
  }

  beforeUpdate({ entity, meta, changeSet }: EventArgs<Conventional>): void {
    const { userId } = takeActor(entity);
    const now = new Date();
    assignMapped(entity, meta, {
      concurrencyStamp: randomUUID(),
      ...(isSoftDelete(changeSet)
        ? { deletionTime: now, deleterId: userId }
        : { lastModificationTime: now, lastModifierId: userId }),
      ...(!entity.isDeleted && { deletionTime: null, deleterId: null }),
    });
  }
}

function assignMapped(
  entity: object,
  meta: EntityMetadata<Conventional>,
  values: Conventional,
): void {
  for (const [name, value] of Object.entries(values)) {
    if (maps(meta, name as keyof Conventional)) Reflect.set(entity, name, value);
  }
}
