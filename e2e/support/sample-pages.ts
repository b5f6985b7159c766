/** Every page of the sample app. */
export const samplePages = [
  '/',
  '/sign-in',
  '/shell/menu',
  '/shell/nav-items',
  '/shell/user-menu',
  '/shell/alerts',
  '/shell/replacement',
  '/shell/layouts',
  '/shell/layouts/account',
  '/shell/layouts/empty',
  '/pages/parts',
  '/pages/records/S-42',
  '/pages/strategies',
  '/pages/permissions',
  '/pages/settings',
  '/pages/languages',
];
