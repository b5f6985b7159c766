export { AuditLoggingModule, type AuditLoggingOptions } from './audit-logging.module';
export { DatabaseAuditStore } from './database-audit-store';
