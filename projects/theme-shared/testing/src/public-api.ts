export * from './confirmation-harness';
export * from './menu-harness';
export * from './modal-harness';
export * from './table-harness';
export * from './toast-harness';
