export {
  type AuditAction,
  type AuditEntityChange,
  type AuditLog,
  type AuditPropertyChange,
  EntityChangeType,
} from './audit-log';
export { Auditing, AuditStore } from './auditing';
export type { AuditContributor, AuditingOptions } from './auditing-options';
export { AuditingModule } from './auditing.module';
export { Audited, DisableAuditing } from './decorators';
