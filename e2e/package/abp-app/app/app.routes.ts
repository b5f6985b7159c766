import { authGuard, permissionGuard } from '@abp/ng.core';
import { Routes } from '@angular/router';

export const routes: Routes = [
  { path: '', pathMatch: 'full', redirectTo: 'books' },
  {
    path: 'books',
    canActivate: [authGuard, permissionGuard],
    loadComponent: () => import('./books/books.component').then((m) => m.BooksComponent),
  },
];
