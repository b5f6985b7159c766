export { PageComponent } from '@pergola/components/page';
export { ListService, LocalizationPipe, RestService } from '@pergola/core';
export * from '@pergola/theme-shared';
export * from '@swimlane/ngx-datatable';
