export * from './theme-conformance';
