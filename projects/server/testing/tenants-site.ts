import { AuthorizationModule } from '@pergola/server/authorization';
import { BlobStoringModule, FileSystemBlobProvider } from '@pergola/server/blob-storing';
import { DatabaseModule, type DatabaseOptions } from '@pergola/server/data';
import { FeatureManagementModule } from '@pergola/server/feature-management';
import { FeaturesModule } from '@pergola/server/features';
import { IdentityModule } from '@pergola/server/identity';
import { MailModule } from '@pergola/server/mail';
import { MultiTenancyModule } from '@pergola/server/multi-tenancy';
import { ObjectExtensionsModule } from '@pergola/server/object-extensions';
import { SettingManagementModule } from '@pergola/server/setting-management';
import { SettingsModule } from '@pergola/server/settings';
import { StoredTenant, TenantManagementModule } from '@pergola/server/tenant-management';
import { ReportsController } from './identity';
import { storedFeatures } from './stored-features';
import { startApp, tenantA, type TestApp } from './test-app';

/** The app that wrote the fixture `0.2.0`. Its names and its key must stay as they are. */
export function startTenantsSite(database: DatabaseOptions, basePath: string): Promise<TestApp> {
  return startApp({
    imports: [
      DatabaseModule.forRoot(database),
      BlobStoringModule.forRoot({ provider: new FileSystemBlobProvider({ basePath }) }),
      MultiTenancyModule.forRoot({ tenants: [tenantA] }),
      AuthorizationModule.forFeature({ name: 'Reports', permissions: [{ name: 'Reports' }] }),
      // The stored session has to outlive the fixture.
      IdentityModule.forRoot({ sessionHours: 100 * 365 * 24 }),
      MailModule.forRoot({ from: 'no-reply@example.com' }),
      TenantManagementModule,
      FeatureManagementModule,
      SettingManagementModule.forRoot({ encryptionKey: 'a sample key, which protects nothing' }),
      ObjectExtensionsModule.extend(StoredTenant, { properties: { Plan: { type: 'string' } } }),
      SettingsModule.forFeature({ name: 'Shop.Colour', defaultValue: 'plain' }),
      FeaturesModule.forFeature({
        name: 'Shop',
        features: [
          { name: 'Shop.Export' },
          { name: 'Shop.Rows', valueType: { kind: 'number' }, defaultValue: '10' },
          { name: 'Shop.Motto', valueType: { kind: 'text' } },
          {
            name: 'Shop.Size',
            valueType: { kind: 'selection', items: [{ value: 'small' }, { value: 'large' }] },
          },
        ],
      }),
      ...storedFeatures,
    ],
    controllers: [ReportsController],
  });
}
