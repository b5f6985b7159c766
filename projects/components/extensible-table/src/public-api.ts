export * from './extensible-table.component';
export * from './grid-actions.component';
