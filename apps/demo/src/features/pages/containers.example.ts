import { Component, signal } from '@angular/core';
import { PageModule } from '@pergola/components/page';

@Component({
  selector: 'app-containers-example',
  imports: [PageModule],
  template: `
    <abp-page class="border rounded p-3">
      <abp-page-breadcrumb-container>
        <small class="text-body-secondary">A breadcrumb of its own</small>
      </abp-page-breadcrumb-container>
      <abp-page-title-container>
        <h3 class="h5 m-0">A title of its own</h3>
      </abp-page-title-container>
      <abp-page-toolbar-container>
        <button class="btn btn-sm btn-primary" (click)="count.set(count() + 1)">Count</button>
      </abp-page-toolbar-container>
      Counted: {{ count() }}
    </abp-page>
  `,
})
export class ContainersExample {
  protected readonly count = signal(0);
}
