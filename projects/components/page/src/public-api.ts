export {
  PageBreadcrumbContainerComponent,
  PageTitleContainerComponent,
  PageToolbarContainerComponent,
} from './page-containers';
export { PagePartDirective } from './page-part.directive';
export * from './page-render-strategy';
export * from './page-toolbar.component';
export * from './page.component';
export * from './page.module';

// Shared with this package's other entry points. Names with ɵ are not public API.
export { pageHeadingOf as ɵpageHeadingOf } from './page-heading';
