export * from './extensible.module';
