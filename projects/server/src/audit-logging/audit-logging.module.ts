import { type DynamicModule, Module } from '@nestjs/common';
import { AuditStore } from '../auditing/auditing';
import { AuditingModule } from '../auditing/auditing.module';
import { AuthorizationModule } from '../authorization/authorization.module';
import { DatabaseModule } from '../data/database.module';
import { replaceService } from '../dependency-injection/providers';
import { HttpApiModule } from '../http/http-api.module';
import { AuditLogRecord, migrations } from './audit-log-record';
import { AUDIT_LOGS_PERMISSION, AuditLogsController } from './audit-logs.controller';
import { type AuditLoggingOptions, auditLoggingOptions, AuditRetention } from './audit-retention';
import { DatabaseAuditStore } from './database-audit-store';

/** Keeps the audit log in the database, and serves it to holders of `AuditLogging.AuditLogs`. */
@Module({
  imports: [
    AuditingModule,
    HttpApiModule,
    DatabaseModule.forFeature({ entities: [AuditLogRecord], migrations }),
    AuthorizationModule.forFeature({
      name: 'AuditLogging',
      permissions: [{ name: AUDIT_LOGS_PERMISSION }],
    }),
    replaceService(AuditStore, DatabaseAuditStore),
  ],
  controllers: [AuditLogsController],
  providers: [AuditRetention],
})
export class AuditLoggingModule {
  /** Imports the module with options. */
  static forRoot(options: AuditLoggingOptions): DynamicModule {
    return auditLoggingOptions.fill(AuditLoggingModule, options);
  }
}
