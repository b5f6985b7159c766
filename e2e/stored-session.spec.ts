import stored from './fixtures/0.1.0/local-storage.json';
import { button, expect, test } from './support/test';

test.use({ signedIn: false });

test('what version 0.1.0 stored in the browser opens whole', async ({ page }) => {
  // Recent commands belong to a user, whose id differs in each new database.
  await page.route('**/application-configuration*', async (route) => {
    const response = await route.fetch();
    const json = await response.json();
    const id = JSON.parse(stored.abpRecentCommands).owner.split('/')[1];
    json.currentUser = { ...json.currentUser, id, userName: 'admin', isAuthenticated: true };
    await route.fulfill({ response, json });
  });
  await page.addInitScript((entries) => Object.assign(localStorage, entries), stored);
  await page.goto('/');

  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await expect(page.locator('html')).toHaveAttribute('data-bs-theme', 'dark');
  await expect(page.getByRole('complementary')).toHaveCSS('width', '68px');
  await button(page, /admin$/)
    .first()
    .click();
  await expect(page.locator('.abp-popup-header')).toContainText('sample');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Control+k');
  await expect(page.getByRole('option').first()).toContainText('Diagramme');
});
