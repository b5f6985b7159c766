export * from './email/email-setting-group.component';

// Shared with Pergola's other packages. Names with ɵ are not public API.
export { TAB_COMPONENTS as ɵTAB_COMPONENTS } from './tab-components';
