export * from './provide-identity-config';
