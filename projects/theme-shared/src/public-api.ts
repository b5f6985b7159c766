// Only `export *`: with it, bundlers can put each part in the chunk that uses it.
export * from '@pergola/theme-shared/shell';
export * from './theme-shared.module';
