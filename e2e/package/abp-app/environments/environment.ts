import { Environment } from '@abp/ng.core';

export const environment = {
  production: false,
  application: { name: 'BookStore' },
  apis: { default: { url: location.origin, rootNamespace: 'Acme.BookStore' } },
  localization: { defaultResourceName: 'BookStore' },
} as Environment;
