export * from './audit-log-detail.component';
export type * from './audit-log-dtos';
export * from './audit-logs.component';
export * from './audit-logging-components';
export * from './create-routes';
