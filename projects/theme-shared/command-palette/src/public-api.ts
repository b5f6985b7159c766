export type * from './command';
export * from './command-palette.service';
export * from './provide-command-palette';
