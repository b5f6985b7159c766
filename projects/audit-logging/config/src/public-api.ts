export * from './provide-audit-logging-config';
