import { Routes } from '@angular/router';
import { eLayoutType } from '@pergola/core';
import { ordersRoutes } from './features/orders/orders.config';

export const routes: Routes = [
  {
    path: '',
    pathMatch: 'full',
    loadComponent: () => import('./home/home.page').then((m) => m.HomePage),
    data: { routes: { name: '::Home', iconClass: 'fas fa-house', order: 0 } },
  },
  {
    path: 'sign-in',
    title: 'AbpUi::Login',
    loadComponent: () => import('./session/sign-in.page').then((m) => m.SignInPage),
    data: { layout: eLayoutType.account },
  },
  ...ordersRoutes,
  { path: 'theme', loadComponent: () => import('./theme/theme.page').then((m) => m.ThemePage) },
  { path: 'shell', loadChildren: () => import('./features/shell/shell.routes') },
  { path: 'pages', loadChildren: () => import('./features/pages/pages.routes') },
  { path: 'gallery', loadChildren: () => import('./features/gallery/gallery.routes') },
];
