import { Global, Module } from '@nestjs/common';
import { provideServices } from '../dependency-injection/providers';
import { DistributedEventBus, EventTransport } from './distributed-event-bus';
import { EventBus } from './event-bus';

const services = provideServices(EventBus, DistributedEventBus, EventTransport);

/** Provides the `EventBus` and the `DistributedEventBus`. */
@Global()
@Module({ providers: services, exports: services })
export class EventsModule {}
