import { apps } from './support/apps';
import { button, expect, expectAccessible, storeLanguage, test } from './support/test';

test.use({ baseURL: apps['remote-app'] });

const configuration = {
  localization: { languages: [{ cultureName: 'de' }], currentCulture: { cultureName: 'de' } },
  auth: { grantedPolicies: { 'AbpIdentity.Roles': true } },
  currentUser: { isAuthenticated: true, userName: 'sample', roles: [] },
};

test('a back end that is down gives a retry, which opens the page that was asked for', async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/ERR_FAILED|could not start/);
  let up = false;
  await page.route('**/api/abp/*', (route) => {
    const texts = route.request().url().includes('localization?');
    return up ? route.fulfill({ json: texts ? { resources: {} } : configuration }) : route.abort();
  });
  await storeLanguage(page, 'de');
  await page.goto('/roles?tab=2');
  await expect(page.locator('h1')).toHaveText('Die App konnte nicht starten');
  await expect(page).toHaveURL('/roles?tab=2');
  await expectAccessible(page);

  up = true;
  await button(page, 'Erneut versuchen').click();
  await expect(page.locator('h1')).toHaveText('Guarded');
  await expect(page).toHaveURL('/roles?tab=2');
});
