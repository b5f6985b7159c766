import { type DynamicModule, Global, Module } from '@nestjs/common';
import { CurrentUserModule } from '../current-user/current-user.module';
import { provideServices } from '../dependency-injection/providers';
import { EntityChangedEvent } from '../events/entity-changed-event';
import { EventBus } from '../events/event-bus';
import { EventsModule } from '../events/events.module';
import { Auditing, AuditStore } from './auditing';
import { type AuditingOptions, auditingOptions } from './auditing-options';
import { recordChange } from './entity-history';
import { RequestAuditor } from './request-auditor';

const services = provideServices(Auditing, AuditStore);

/** Records requests, with their actions, entity changes and errors. */
@Global()
@Module({
  imports: [CurrentUserModule, EventsModule],
  providers: [...services, RequestAuditor],
  exports: services,
})
export class AuditingModule {
  /** Imports the module with options. */
  static forRoot(options: AuditingOptions): DynamicModule {
    return auditingOptions.fill(AuditingModule, options);
  }

  /** @internal */
  constructor(events: EventBus, auditing: Auditing) {
    events.subscribe(EntityChangedEvent, (event) => recordChange(event, auditing.options));
  }
}
