export { PageComponent } from '@abp/ng.components/page';
export { ListService, LocalizationPipe, RestService } from '@abp/ng.core';
export {
  ButtonComponent,
  ConfirmationService,
  ModalCloseDirective,
  ModalComponent,
  NgxDatatableDefaultDirective,
  NgxDatatableListDirective,
  ToasterService,
} from '@abp/ng.theme.shared';
export * from '@swimlane/ngx-datatable';
