export * from './provide-abp-testing';
