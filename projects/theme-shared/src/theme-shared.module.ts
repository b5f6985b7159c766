import { ModuleWithProviders, NgModule } from '@angular/core';
import {
  BreadcrumbComponent,
  HttpErrorConfig,
  LoaderBarComponent,
  provideAbpThemeShared,
  withHttpErrorConfig,
} from '@pergola/theme-shared/shell';

const DECLARATIONS = [BreadcrumbComponent, LoaderBarComponent];

/** The shared components and directives, for apps that use `NgModule`s. */
@NgModule({ imports: DECLARATIONS, exports: DECLARATIONS })
export class ThemeSharedModule {
  static forRoot(
    options: { httpErrorConfig?: HttpErrorConfig } = {},
  ): ModuleWithProviders<ThemeSharedModule> {
    const providers = [provideAbpThemeShared(withHttpErrorConfig(options.httpErrorConfig ?? {}))];
    return { ngModule: ThemeSharedModule, providers };
  }
}
