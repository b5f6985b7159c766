import { type DynamicModule, Module } from '@nestjs/common';
import { AuditLoggingModule } from '@pergola/server/audit-logging';
import { AuditingModule } from '@pergola/server/auditing';
import { BlobStoringModule, FileSystemBlobProvider } from '@pergola/server/blob-storing';
import { BrowserAppModule } from '@pergola/server/browser-app';
import { DatabaseModule } from '@pergola/server/data';
import { FeatureManagementModule } from '@pergola/server/feature-management';
import { HttpApiModule } from '@pergola/server/http';
import { IdentityModule } from '@pergola/server/identity';
import { LocalizationModule } from '@pergola/server/localization';
import { MailModule } from '@pergola/server/mail';
import { MultiTenancyModule } from '@pergola/server/multi-tenancy';
import { RedisModule } from '@pergola/server/redis';
import { SettingManagementModule } from '@pergola/server/setting-management';
import { SettingsModule } from '@pergola/server/settings';
import { TenantManagementModule } from '@pergola/server/tenant-management';
import { VirtualFilesModule } from '@pergola/server/virtual-files';
import { join } from 'node:path';
import { OrderPriorityModule } from './order-priority/order-priority.module';
import { OrdersModule } from './orders/orders.module';
import { SampleOptions, sampleTenant } from './sample-options';
import { SAMPLE_ACCOUNTS, SampleAccounts } from './sample/sample-accounts';
import { SampleAccountsController } from './sample/sample-accounts.controller';
import { SampleData } from './sample/sample-data';
import { SampleOrders } from './sample/sample-orders';

/** The sample API. */
@Module({})
export class AppModule {
  /** The app for these environment variables. */
  static forRoot(env: Record<string, string | undefined> = process.env): DynamicModule {
    const options = new SampleOptions(env);
    const { appDir, dataDir, databaseUrl: url, redisUrl, smtpUrl, isDevelopment } = options;
    return {
      module: AppModule,
      imports: [
        HttpApiModule.forRoot({ maxRequestsPerMinute: 60_000, logRequests: !isDevelopment }),
        ...(appDir
          ? [BrowserAppModule.forRoot({ folder: appDir, apiPaths: ['/api', '/swagger'] })]
          : []),
        DatabaseModule.forRoot({ url, sqliteFile: join(dataDir, 'demo.db') }),
        BlobStoringModule.forRoot({
          provider: new FileSystemBlobProvider({ basePath: join(dataDir, 'blobs') }),
        }),
        VirtualFilesModule.forRoot({
          folder: join(__dirname, 'files'),
          publicDirectory: '/public',
        }),
        LocalizationModule.forRoot({
          // The default, and then in the order of their own names.
          languages: [
            ...['en', 'en-GB', 'cs', 'de', 'es', 'fr', 'is', 'it', 'hu', 'pt-BR', 'ro', 'sk', 'fi'],
            ...['sv', 'tr', 'ru', 'ar', 'hi', 'zh-Hans', 'zh-Hant'],
          ],
          defaultResourceName: 'Orders',
        }),
        MultiTenancyModule.forRoot({ tenants: [sampleTenant] }),
        AuditingModule.forRoot({ applicationName: 'demo-api' }),
        AuditLoggingModule.forRoot({ retentionDays: 90 }),
        IdentityModule.forRoot({
          passwordResetUrls: { Angular: `${options.appUrl}/account/reset-password` },
          securityLog: { applicationName: 'demo-api', retentionDays: 90 },
          // A browser test signs in far more often than a person.
          maxAttemptsPerMinute: isDevelopment ? 1000 : undefined,
        }),
        MailModule.forRoot({ smtpUrl, from: 'no-reply@example.com' }),
        TenantManagementModule,
        FeatureManagementModule,
        SettingManagementModule.forRoot({ encryptionKey: options.encryptionKey }),
        SettingsModule.forFeature({ name: SAMPLE_ACCOUNTS }),
        ...(redisUrl ? [RedisModule.forRoot({ url: redisUrl })] : []),
        OrdersModule,
        OrderPriorityModule,
      ],
      controllers: isDevelopment ? [SampleAccountsController] : [],
      providers: [
        { provide: SampleOptions, useValue: options },
        SampleData,
        SampleAccounts,
        SampleOrders,
      ],
    };
  }
}
