import { Routes } from '@angular/router';
import { permissionGuard } from '@pergola/core';

/** This module declares its menu items on its routes. Its pages load on first use. */
export const ordersRoutes: Routes = [
  {
    path: 'dashboard',
    loadComponent: () => import('./dashboard.page').then((m) => m.DashboardPage),
    canActivate: [permissionGuard],
    data: {
      routes: {
        name: '::Dashboard',
        iconClass: 'fas fa-chart-pie',
        order: 5,
        requiredPolicy: 'Orders',
      },
    },
  },
  {
    path: 'orders',
    loadChildren: () => import('./orders.routes'),
    canActivate: [permissionGuard],
    data: {
      routes: {
        name: '::Orders',
        iconClass: 'fas fa-receipt',
        order: 10,
        requiredPolicy: 'Orders',
      },
    },
  },
];
