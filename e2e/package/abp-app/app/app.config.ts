import { provideAbpCore, withOptions } from '@abp/ng.core';
import { registerLocaleForEsBuild } from '@abp/ng.core/locale';
import { provideThemeBasicConfig } from '@abp/ng.theme.basic';
import { provideAbpThemeShared, provideLogo, withEnvironmentOptions } from '@abp/ng.theme.shared';
import { ApplicationConfig } from '@angular/core';
import { provideRouter } from '@angular/router';
import { environment } from '../environments/environment';
import { routes } from './app.routes';
import { APP_SHELL_PROVIDER } from './shell.provider';

export const appConfig: ApplicationConfig = {
  providers: [
    provideRouter(routes),
    APP_SHELL_PROVIDER,
    provideAbpCore(withOptions({ environment, registerLocaleFn: registerLocaleForEsBuild() })),
    provideAbpThemeShared(),
    provideThemeBasicConfig(),
    provideLogo(withEnvironmentOptions(environment)),
  ],
};
