// Only `export *`: with it, bundlers can put each part in the chunk that uses it.
export * from '@pergola/components/contributions';
export * from '@pergola/components/extensible-form';
export * from '@pergola/components/extensible-table';
export * from './extensible.module';
