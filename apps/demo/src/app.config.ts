import { ApplicationConfig, inject, provideBrowserGlobalErrorListeners } from '@angular/core';
import { provideRouter, withComponentInputBinding, withInMemoryScrolling } from '@angular/router';
import { AuthService, provideAbpCore, withOptions } from '@pergola/core';
import { registerLocale } from '@pergola/core/locale';
import { routes } from './app.routes';
import { provideGalleryFeature } from './features/gallery/gallery.config';
import { providePagesFeature } from './features/pages/pages.config';
import { provideShellFeature } from './features/shell/shell.config';
import { SampleAccounts, SampleAuthService } from './session/sample-accounts';
import { localizations } from './texts/localizations';
import { provideSampleTheme } from './theme/theme.config';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(
      routes,
      withComponentInputBinding(),
      withInMemoryScrolling({ scrollPositionRestoration: 'enabled' }),
    ),
    provideAbpCore(
      withOptions({
        environment: {
          application: { name: 'Pergola' },
          apis: { default: { url: '/' } },
          localization: { defaultResourceName: 'Sample' },
        },
        configuration: () => ({
          ...inject(SampleAccounts).current(),
          settings: {
            'Abp.Identity.Password.RequiredLength': '8',
            'Abp.Identity.Password.RequireDigit': 'True',
          },
          languages: ['en', 'ar', 'de', 'tr', 'zh-Hans'],
        }),
        localizations,
        othersGroup: '::Overview',
        registerLocaleFn: registerLocale(),
      }),
    ),
    { provide: AuthService, useClass: SampleAuthService },
    provideSampleTheme(),
    provideShellFeature(),
    providePagesFeature(),
    provideGalleryFeature(),
  ],
};
