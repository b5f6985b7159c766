export { EntityChangedEvent, type PropertyChange } from './entity-changed-event';
export { EventBus, EventsModule } from './event-bus';
