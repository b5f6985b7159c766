export { AuditLoggingModule } from './audit-logging.module';
export type { AuditLoggingOptions } from './audit-retention';
export { DatabaseAuditStore } from './database-audit-store';
