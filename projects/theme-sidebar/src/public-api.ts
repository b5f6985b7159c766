export {
  ColorModeComponent,
  CurrentUserComponent,
  EmptyLayoutComponent,
  LanguagesComponent,
  NavItemsComponent,
  PageAlertContainerComponent,
  eThemeComponents as eThemeSidebarComponents,
  eUserMenuItems,
} from '@pergola/theme-shared';
export * from './account-layout/account-layout.component';
export * from './application-layout/application-layout.component';
export * from './logo/logo.component';
export { TopBarBreadcrumbComponent } from './top-bar-breadcrumb/top-bar-breadcrumb.component';
export * from './provide-theme-sidebar';
export * from './routes/routes.component';
export * from './sidebar/sidebar.service';
