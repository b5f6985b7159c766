// Only `export *`: with it, bundlers can put each part in the chunk that uses it.
export * from '@pergola/theme-shared/feedback';
export * from '@pergola/theme-shared/forms';
export * from '@pergola/theme-shared/modal';
export * from '@pergola/theme-shared/parts';
export * from '@pergola/theme-shared/shell';
export * from '@pergola/theme-shared/table';
export * from './theme-shared.module';
