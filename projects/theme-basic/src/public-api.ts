export {
  ColorModeComponent,
  CurrentUserComponent,
  EmptyLayoutComponent,
  LanguagesComponent,
  NavItemsComponent,
  PageAlertContainerComponent,
  eThemeComponents as eThemeBasicComponents,
  eUserMenuItems,
} from '@pergola/theme-shared';
export * from './account-layout/account-layout.component';
export * from './application-layout/application-layout.component';
export * from './logo/logo.component';
export * from './provide-theme-basic';
export * from './routes/routes.component';
