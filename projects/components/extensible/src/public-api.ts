// Only `export *` of other entry points: with it, bundlers can put each part in the chunk that uses
// it. Code of its own here would bring all that it imports into the first load.
export * from '@pergola/components/contributions';
export * from '@pergola/components/extensible-form';
export * from '@pergola/components/extensible-module';
export * from '@pergola/components/extensible-table';
