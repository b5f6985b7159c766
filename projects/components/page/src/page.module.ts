import { NgModule } from '@angular/core';
import { BreadcrumbComponent } from '@pergola/theme-shared';
import {
  PageBreadcrumbContainerComponent,
  PageTitleContainerComponent,
  PageToolbarContainerComponent,
} from './page-containers';
import { PagePartDirective } from './page-part.directive';
import { PageToolbarComponent } from './page-toolbar.component';
import { PageComponent } from './page.component';

const DECLARATIONS = [
  BreadcrumbComponent,
  PageBreadcrumbContainerComponent,
  PageComponent,
  PagePartDirective,
  PageTitleContainerComponent,
  PageToolbarComponent,
  PageToolbarContainerComponent,
];

/** `abp-page` and all its parts, as one import. */
@NgModule({ imports: DECLARATIONS, exports: DECLARATIONS })
export class PageModule {}
