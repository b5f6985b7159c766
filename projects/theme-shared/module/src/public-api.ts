export * from './theme-shared.module';
