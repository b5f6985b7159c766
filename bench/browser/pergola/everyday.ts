export { PageComponent } from '@pergola/components/page';
export { ListService, LocalizationPipe, RestService } from '@pergola/core';
export {
  ButtonComponent,
  ConfirmationService,
  ModalCloseDirective,
  ModalComponent,
  NgxDatatableDefaultDirective,
  NgxDatatableListDirective,
  ToasterService,
} from '@pergola/theme-shared';
export * from '@swimlane/ngx-datatable';
