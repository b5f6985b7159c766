export * from './datatable-default.directive';
export * from './datatable-list.directive';
