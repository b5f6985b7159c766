import type { EventSubscriber, FlushEventArgs } from '@mikro-orm/core';
import type { EventBus } from '../../events/event-bus';
import { toChangeEvent } from '../entities/change-events';
import { Unit } from './unit';

/** Ties each flush to its unit of work: for SQLite's lock, and for the change events. */
export class FlushListener implements EventSubscriber {
  constructor(private readonly events: EventBus) {}

  async onFlush({ em, uow }: FlushEventArgs): Promise<void> {
    const hasChanges = uow.getChangeSets().length + uow.getCollectionUpdates().length > 0;
    if (hasChanges) await Unit.of(em)?.beforeWrite();
  }

  afterFlush({ em, uow }: FlushEventArgs): void {
    const unit = Unit.of(em);
    if (!unit) return;
    unit.afterWrite();
    for (const changeSet of uow.getChangeSets()) {
      const event = toChangeEvent(changeSet, em);
      unit.onSaved(() => this.events.deliver(event));
    }
  }
}
