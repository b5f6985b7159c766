import { type DynamicModule, Module } from '@nestjs/common';
import { ApplicationConfigurationModule } from '@pergola/server/application-configuration';
import { AuditLoggingModule } from '@pergola/server/audit-logging';
import { AuditingModule } from '@pergola/server/auditing';
import { AuthorizationModule, PermissionStore } from '@pergola/server/authorization';
import { BlobStoringModule, FileSystemBlobProvider } from '@pergola/server/blob-storing';
import { Authenticator } from '@pergola/server/current-user';
import { DatabaseModule } from '@pergola/server/data';
import { replaceService } from '@pergola/server/dependency-injection';
import { HttpApiModule } from '@pergola/server/http';
import { LocalizationModule } from '@pergola/server/localization';
import { MultiTenancyModule } from '@pergola/server/multi-tenancy';
import { VirtualFilesModule } from '@pergola/server/virtual-files';
import { join } from 'node:path';
import { OrderPriorityModule } from './order-priority/order-priority.module';
import { OrdersModule } from './orders/orders.module';
import { SampleAuthenticator, SamplePermissionStore, sampleTenant } from './sample/sample-access';
import { SampleOrders } from './sample/sample-orders';

/** The sample API. */
@Module({})
export class AppModule {
  /** `dataDir` holds the BLOBs and, unless there is a database URL, the SQLite file. */
  static forRoot({ dataDir, url }: { dataDir: string; url?: string }): DynamicModule {
    return {
      module: AppModule,
      imports: [
        HttpApiModule.forRoot({ maxRequestsPerMinute: 60_000 }),
        DatabaseModule.forRoot({ url, sqliteFile: join(dataDir, 'demo.db') }),
        BlobStoringModule.forRoot({
          provider: new FileSystemBlobProvider({ basePath: join(dataDir, 'blobs') }),
        }),
        VirtualFilesModule.forRoot({
          folder: join(__dirname, 'files'),
          publicDirectory: '/public',
        }),
        LocalizationModule.forRoot({
          languages: ['en', 'de', 'tr', 'zh-Hans', 'ar'],
          defaultResourceName: 'Orders',
        }),
        LocalizationModule.forFeature({ name: 'Pergola', path: '/localization/errors' }),
        MultiTenancyModule.forRoot({ tenants: [sampleTenant] }),
        AuthorizationModule.forRoot({ denyByDefault: true }),
        AuditingModule.forRoot({ applicationName: 'demo-api' }),
        AuditLoggingModule.forRoot({ retentionDays: 90 }),
        ApplicationConfigurationModule,
        replaceService(Authenticator, SampleAuthenticator),
        replaceService(PermissionStore, SamplePermissionStore),
        OrdersModule,
        OrderPriorityModule,
      ],
      providers: [SampleOrders],
    };
  }
}
