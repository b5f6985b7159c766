import { Component, inject } from '@angular/core';
import { Router } from '@angular/router';
import { UserMenuService, eUserMenuItems } from '@pergola/theme-shared';

@Component({
  selector: 'app-user-menu-example',
  template: `
    <div class="example-row">
      <button class="btn btn-primary" (click)="add()">Add “My reports”</button>
      <button class="btn btn-outline-secondary" (click)="rename()">Rename sign-out</button>
    </div>
  `,
})
export class UserMenuExample {
  private readonly userMenu = inject(UserMenuService);
  private readonly router = inject(Router);

  add(): void {
    this.userMenu.addItems([
      {
        id: 'MyReports',
        requiredPolicy: 'Orders',
        textTemplate: { text: 'My reports', icon: 'fas fa-chart-line' },
        action: () => this.router.navigateByUrl('/pages/records/reports'),
      },
    ]);
  }

  rename(): void {
    this.userMenu.patchItem(eUserMenuItems.Logout, {
      textTemplate: { text: 'Leave', icon: 'fas fa-door-open' },
    });
  }
}
