import { Component, inject } from '@angular/core';
import { NavItemsService, PageAlertService } from '@pergola/theme-shared';

@Component({
  selector: 'app-search-box',
  template: `<input type="search" class="form-control form-control-sm" aria-label="Search" />`,
})
class SearchBox {}

@Component({
  selector: 'app-nav-items-example',
  template: `<button class="btn btn-primary" (click)="add()">Add three nav items</button>`,
})
export class NavItemsExample {
  private readonly navItems = inject(NavItemsService);
  private readonly alerts = inject(PageAlertService);

  add(): void {
    this.navItems.addItems([
      { id: 'Search', order: 1, component: SearchBox },
      {
        id: 'Inbox',
        order: 2,
        name: 'Inbox',
        icon: 'fas fa-bell',
        badge: { count: 2 },
        action: () => this.navItems.patchItem('Inbox', { badge: { count: 0 } }),
      },
      {
        id: 'Help',
        order: 3,
        html: '<i class="fas fa-circle-question m-2"></i>',
        action: () => this.alerts.show({ type: 'info', message: 'Help was clicked.' }),
      },
    ]);
  }
}
