import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { button, expect, mainMenu } from '../support/test';
import { test } from './support/scenario';
import { ANGULAR_21, TestApp, origin, schematicsTarball } from './support/test-app';

const ABP_PACKAGES = ['core', 'theme.shared', 'theme.basic', 'components'].map(
  (name) => `@abp/ng.${name}@10.4.1`,
);

const ABP_STYLES = [
  {
    input: 'node_modules/@fortawesome/fontawesome-free/css/all.min.css',
    bundleName: 'fontawesome-all.min',
  },
  {
    input: 'node_modules/bootstrap/dist/css/bootstrap.rtl.min.css',
    inject: false,
    bundleName: 'bootstrap-rtl.min',
  },
  { input: 'node_modules/bootstrap/dist/css/bootstrap.min.css', bundleName: 'bootstrap-ltr.min' },
];

/** The back end's answers, by the end of their path. */
const ANSWERS = {
  'abp/application-configuration': {
    localization: {
      languages: [{ cultureName: 'en', displayName: 'English' }],
      currentCulture: { cultureName: 'en', isRightToLeft: false },
    },
    auth: { grantedPolicies: { 'BookStore.Books': true } },
    currentUser: { isAuthenticated: true, userName: 'admin', roles: [] },
  },
  'abp/application-localization': {
    resources: {
      BookStore: { texts: { Books: 'All books', Authors: 'All authors' }, baseResources: [] },
    },
  },
  'app/book': { totalCount: 2, items: [{ name: 'Emma' }, { name: 'Dracula' }] },
};

test('an app written for ABP, after migration', async ({ shell, page }, info) => {
  const app = await TestApp.create(shell, ANGULAR_21);
  cpSync(join(__dirname, 'abp-app'), join(app.folder, 'src'), { recursive: true });
  app.edit('angular.json', '"styles": [', `"styles": ${JSON.stringify(ABP_STYLES).slice(0, -1)},`);
  await test.step('install ABP', () =>
    app.run('npm', 'install', '--ignore-scripts', ...ABP_PACKAGES));
  await app.run('npm', 'install', '-D', schematicsTarball());

  const report = await app.npx('pergola', 'migrate-from-abp');
  expect(report.split('Left for you to change:\n')[1].trim().split(/\n\s*/)).toEqual([
    'src/app/app.ts:4: InternetConnectionStatusComponent of @abp/ng.theme.shared has no counterpart',
    'src/app/app.ts:12: abp-internet-status has no counterpart',
  ]);
  app.edit('src/app/app.ts', /import \{ InternetConnectionStatusComponent.*/, '');
  app.edit('src/app/app.ts', 'InternetConnectionStatusComponent, ', '');
  app.edit('src/app/app.ts', '<abp-internet-status />', '');
  expect(await app.npx('pergola', 'migrate-from-abp')).toContain('Found nothing');
  expect(app.read('package-lock.json')).not.toContain('@abp/');
  await app.expectOneAngular();
  await app.build();

  // Only the lazy page imports the NgModules that hold the table.
  const built = (file: string) => app.read(`dist/shop/browser/${file}`);
  const firstLoad = built('index.html').match(/[\w-]+\.js(?=")/g) ?? [];
  expect(firstLoad.length).toBeGreaterThan(1);
  expect(firstLoad.filter((file) => built(file).includes('datatable-body'))).toEqual([]);

  for (const [path, json] of Object.entries(ANSWERS)) {
    await page.route(`${origin}/api/${path}*`, (route) => route.fulfill({ json }));
  }
  await app.whileServed(async () => {
    await page.goto(origin);
    await expect(page.getByRole('heading', { name: 'All books' })).toBeVisible();
    await expect(mainMenu(page).getByRole('link')).toHaveText(['All books']);
    await expect(page.getByText('The book shop')).toBeVisible();
    await expect(page.getByText('Dracula')).toBeVisible();
    await expect(button(page, 'New')).toHaveCount(0);
    await button(page, 'Lend').first().click();
    await button(page, 'Yes').click();
    await expect(page.getByText('Emma is lent.').first()).toBeVisible();
    await page.screenshot({ path: info.outputPath('migrated.png') });
  });
});
