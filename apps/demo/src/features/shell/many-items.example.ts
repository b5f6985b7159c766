import { Component, inject } from '@angular/core';
import { RoutesService } from '@pergola/core';

@Component({
  selector: 'app-many-items-example',
  template: `
    <div class="example-row">
      <button class="btn btn-primary" (click)="add()">Add twenty items</button>
      <button class="btn btn-outline-secondary" (click)="clear()">Clear them</button>
    </div>
  `,
})
export class ManyItemsExample {
  private readonly routes = inject(RoutesService);

  add(): void {
    this.routes.add(
      Array.from({ length: 20 }, (_, index) => ({
        name: `Area ${index + 1}`,
        group: 'Areas',
        children: [{ name: `Page ${index + 1}`, path: `/pages/records/${index + 1}` }],
      })),
    );
  }

  clear(): void {
    this.routes.removeByParam({ group: 'Areas' });
  }
}
