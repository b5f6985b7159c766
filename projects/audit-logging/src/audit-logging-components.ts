/** The keys under which this module's pages are replaced and extended. */
export enum eAuditLoggingComponents {
  AuditLogs = 'AuditLogging.AuditLogsComponent',
  AuditLogDetail = 'AuditLogging.AuditLogDetailComponent',
}
