import { v7 as timeOrderedUuid } from 'uuid';
import { ambientTenant } from '../current-user/current-tenant';
import type { CurrentUser } from '../current-user/current-user';
import { Ambient } from '../internal/ambient';
import type { AuditLog } from './audit-log';
import type { Redactor } from './redactor';

/** The most actions, and the most entity changes, that one record holds. */
const MAX_ENTRIES = 1000;

export const ambientAudit = new Ambient<AuditScope>();

/** An audit record while it is being collected. */
export class AuditScope {
  readonly errors = new Set<unknown>();
  /** Whether the route has `@DisableAuditing`. */
  isMuted = false;
  readonly log: AuditLog;
  private readonly start = performance.now();
  private omitted = 0;

  constructor(
    readonly redactor: Redactor,
    applicationName: string | null,
  ) {
    this.log = {
      id: timeOrderedUuid(),
      applicationName,
      userId: null,
      userName: null,
      tenantId: null,
      tenantName: null,
      executionTime: new Date(),
      executionDuration: 0,
      clientIpAddress: null,
      browserInfo: null,
      correlationId: null,
      httpMethod: null,
      url: null,
      httpStatusCode: null,
      exceptions: null,
      comments: [],
      actions: [],
      entityChanges: [],
      extraProperties: {},
    };
  }

  add<T>(list: T[], entry: T): void {
    if (list.length < MAX_ENTRIES) list.push(entry);
    else this.omitted++;
  }

  /** Records an action, and returns the function that ends it. */
  beginAction(serviceName: string, methodName: string, parameters: object): () => void {
    const start = performance.now();
    const action = {
      serviceName,
      methodName,
      parameters: this.redactor.serialize(parameters),
      executionTime: new Date(),
      executionDuration: 0,
      extraProperties: {},
    };
    this.add(this.log.actions, action);
    return () => void (action.executionDuration = Math.round(performance.now() - start));
  }

  /** Fills in who acted, unless a contributor has. */
  identify(user: CurrentUser): void {
    this.log.userId ??= user.id;
    this.log.userName ??= user.userName;
    this.log.tenantId ??= ambientTenant.value?.id ?? null;
    this.log.tenantName ??= ambientTenant.value?.name ?? null;
  }

  /** Fills in the outcome. Returns whether there is anything to save. */
  finish(): boolean {
    const { log } = this;
    log.executionDuration = Math.round(performance.now() - this.start);
    log.exceptions =
      [...this.errors]
        .slice(0, 10)
        .map((error) => this.redactor.error(error))
        .join('\n') || null;
    if (this.omitted) log.comments.push(`${this.omitted} more actions and changes are left out.`);
    return !this.isMuted || log.actions.length + log.entityChanges.length > 0;
  }
}
