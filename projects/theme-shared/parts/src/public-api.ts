export * from './color-mode/color-mode.component';
export * from './current-user/current-user.component';
export * from './empty-layout/empty-layout.component';
export * from './languages/languages.component';
export * from './nav-items/nav-items.component';
export * from './page-alerts/page-alert-container.component';
