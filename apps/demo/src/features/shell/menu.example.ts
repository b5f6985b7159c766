import { Component, inject, signal } from '@angular/core';
import { RoutesService } from '@pergola/core';

@Component({
  selector: 'app-menu-example',
  template: `
    <div class="example-row">
      <button class="btn btn-primary" (click)="add()">Add CRM</button>
      <button class="btn btn-outline-secondary" (click)="rename()">Rename</button>
      <button class="btn btn-outline-secondary" (click)="count()">Count up</button>
      <button class="btn btn-outline-secondary" (click)="remove()">Remove</button>
    </div>
  `,
})
export class MenuExample {
  private readonly routes = inject(RoutesService);
  private readonly leads = signal(3);

  add(): void {
    this.routes.add([
      { name: 'CRM', iconClass: 'fas fa-handshake', badge: { count: this.leads } },
      { name: 'Customers', parentName: 'CRM' },
      { name: 'Europe', parentName: 'Customers' },
      { name: 'Leads', parentName: 'Europe', path: '/pages/records/leads' },
      { name: 'Help', parentName: 'CRM', path: 'https://example.com', target: '_blank' },
    ]);
  }

  rename(): void {
    this.routes.patch('CRM', { displayName: 'Sales' });
  }

  count(): void {
    this.leads.update((leads) => leads + 1);
  }

  remove(): void {
    if (this.routes.hasChildren('CRM')) this.routes.remove(['CRM']);
  }
}
