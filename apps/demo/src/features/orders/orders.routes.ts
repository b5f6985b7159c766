import { Routes } from '@angular/router';
import { unsavedChangesGuard } from '@pergola/theme-shared';
import { OrdersPage } from './orders.page';

export default [
  { path: '', component: OrdersPage, canDeactivate: [unsavedChangesGuard] },
] satisfies Routes;
