import { Component } from '@angular/core';
import { RouterLink, Routes } from '@angular/router';
import { PageComponent } from '@pergola/components/page';
import { eLayoutType } from '@pergola/core';

@Component({
  selector: 'app-layout-sample',
  imports: [PageComponent, RouterLink],
  template: `
    <abp-page class="p-3" title="The same page" [breadcrumb]="false">
      <a routerLink="/shell/layouts">Back to the layouts</a>
    </abp-page>
  `,
})
class SamePage {}

export const layoutRoutes: Routes = [
  { path: 'layouts/account', component: SamePage, data: { layout: eLayoutType.account } },
  { path: 'layouts/empty', component: SamePage, data: { layout: eLayoutType.empty } },
];

@Component({
  selector: 'app-layouts-example',
  imports: [RouterLink],
  template: `
    <div class="example-row">
      <a class="btn btn-outline-secondary" routerLink="account">Account layout</a>
      <a class="btn btn-outline-secondary" routerLink="empty">Empty layout</a>
    </div>
  `,
})
export class LayoutsExample {}
