import { Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { AuthService, PermissionDirective } from '@pergola/core';

@Component({
  selector: 'app-permissions-example',
  imports: [PermissionDirective, RouterLink],
  template: `
    <div class="example-row mb-3">
      <button class="btn btn-outline-secondary" (click)="become('admin')">Be the admin</button>
      <button class="btn btn-outline-secondary" (click)="become('reader')">Be the reader</button>
    </div>
    <ul>
      <li *abpPermission="'Sample.Reports'">May read reports</li>
      <li *abpPermission="'Sample.Reports && (Sample.Reports.Export || Sample.Settings)'">
        May export reports
      </li>
      <li><a routerLink="/pages/settings">Open a guarded page</a></li>
    </ul>
  `,
})
export class PermissionsExample {
  private readonly auth = inject(AuthService);

  become(username: string): void {
    this.auth.login({ username, password: '' }).subscribe();
  }
}
