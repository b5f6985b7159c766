// Only `export *`: with it, bundlers can put each part in the chunk that uses it.
export * from '@pergola/components/contributions';
