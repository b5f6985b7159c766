import { apps } from '../support/apps';
import { button, expect, expectAccessible, storeLanguage, test } from '../support/test';
import { replayAbpServer } from './recordings';

test.use({ baseURL: apps['remote-app'] });

test("the shell starts on a real ABP server's responses", async ({ page }) => {
  const asked = await replayAbpServer(page);
  await page.goto('/');
  await expect(page).toHaveTitle('Home | Remote');
  await expect(page.getByTestId('own')).toHaveText('Users');
  await expect(page.getByTestId('inherited')).toHaveText('Save');
  await expect(button(page, 'Administration')).toHaveCount(0);
  expect(asked).toEqual([
    '/api/abp/application-configuration?includeLocalizationResources=false',
    '/api/abp/application-localization?cultureName=en&onlyDynamics=false',
  ]);

  await button(page, 'Language: English').click();
  await expect(page.locator('.abp-popup button')).toHaveCount(20);
  await expectAccessible(page);
  await button(page, 'Arabic').click();
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  expect(asked.slice(2)).toEqual([
    '/api/abp/application-localization?cultureName=ar&onlyDynamics=false',
  ]);
});

for (const [stored, used] of [
  ['zh-hant', 'zh-Hant'],
  ['de', 'de-DE'],
  ['ja', 'en'],
]) {
  test(`the stored language ${stored} becomes ${used}`, async ({ page }) => {
    await replayAbpServer(page);
    await storeLanguage(page, stored);
    await page.goto('/');
    await expect(page.locator('h1')).toBeVisible();
    await expect(page.locator('html')).toHaveAttribute('lang', used);
  });
}
