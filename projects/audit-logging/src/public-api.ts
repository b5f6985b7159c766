export * from './audit-log-detail.component';
export type { AuditLogDetailDto, AuditLogDto, AuditLogFilters } from './audit-logs.service';
export * from './audit-logs.component';
export * from './audit-logging-components';
export * from './create-routes';
