export { DistributedEvent, DistributedEventBus } from './distributed-event-bus';
export { EntityChangedEvent, type PropertyChange } from './entity-changed-event';
export { EventBus } from './event-bus';
export { EventsModule } from './events.module';
