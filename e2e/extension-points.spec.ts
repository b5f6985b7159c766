import { button, expect, expectAccessible, mainMenu, test } from './support/test';

test('nav items render a component, an icon and HTML', async ({ page }) => {
  await page.goto('/shell/nav-items');
  await button(page, 'Add three nav items').click();
  await expect(page.getByRole('searchbox')).toBeVisible();
  await button(page, 'Inbox 2').click();
  await expect(button(page, 'Inbox')).toBeVisible();
  await button(page, 'Help').click();
  await expect(page.getByRole('alert')).toHaveText('Help was clicked.');
});

test('the user menu takes items and patches, and signs out', async ({ page }) => {
  await page.goto('/shell/user-menu');
  await button(page, 'Add “My reports”').click();
  await button(page, 'Rename sign-out').click();
  await button(page, /^User menu/).click();
  await expect(page.locator('.abp-popup button')).toHaveText(['My account', 'My reports', 'Leave']);
  await button(page, 'Leave').click();
  await expect(button(page, 'Sign in')).toBeVisible();
});

test('an alert shows its parameters as text, and can be dismissed', async ({ page }) => {
  await page.goto('/shell/alerts');
  await button(page, 'warning').click();
  await expect(page.getByRole('alert')).toContainText('such as <b>this</b> stay');
  await button(page, 'Close').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('the page keeps its state when the logo and the layout are replaced', async ({ page }) => {
  await page.goto('/shell/replacement');
  await page.getByLabel('Type here').fill('kept');
  await button(page, 'Replace the logo').click();
  await expect(page.getByRole('complementary')).toContainText('Own logo');
  await button(page, 'Replace the layout').click();
  await expect(page.locator('app-own-layout').getByLabel('Type here')).toHaveValue('kept');
  await button(page, 'Restore').click();
  await expect(page.locator('abp-logo')).toBeVisible();
  await expect(page.getByLabel('Type here')).toHaveValue('kept');
});

test('routes choose their layout', async ({ page }) => {
  await page.goto('/shell/layouts');
  for (const layout of ['account', 'empty']) {
    await page.getByRole('link', { name: `${layout} layout` }).click();
    await expect(page.locator(`abp-layout-${layout} h1`)).toHaveText('The same page');
    await expect(page.locator('main')).toBeFocused();
    await page.getByRole('link', { name: 'Back to the layouts' }).click();
    await expect(mainMenu(page)).toBeVisible();
  }
});

test('an inserted style changes a token until it is removed', async ({ page }) => {
  await page.goto('/shell/layouts');
  const toggle = button(page, 'Toggle square corners');
  await toggle.click();
  await expect(toggle).toHaveCSS('border-radius', '0px');
  await toggle.click();
  await expect(toggle).toHaveCSS('border-radius', '8px');
});

test('a record page names its crumb and hands its record to the toolbar', async ({ page }) => {
  await page.goto('/pages/records/S-42');
  const crumbs = page.locator('abp-breadcrumb');
  await expect(crumbs.locator('li')).toHaveText(['Home', 'Pages', 'Page parts', 'S-42']);
  await expect(crumbs.getByRole('link')).toHaveText(['Home', 'Page parts']);
  await button(page, 'Archive').click();
  await expect(page.getByRole('alert')).toContainText('got “S-42”');
});

test('a render strategy hides parts, and the empty header with them', async ({ page }) => {
  await page.goto('/pages/strategies');
  const inner = page.locator('app-strategy-example abp-page');
  await expect(inner.locator('.entry-row')).toHaveCount(1);
  await page.getByLabel('Title').uncheck();
  await page.getByLabel('Footnote').uncheck();
  await expect(inner).toHaveText("The page's content.");
  await expect(inner.locator('.entry-row')).toHaveCount(0);
});

test('policies shape the page, the menu and the guard', async ({ page }) => {
  await page.goto('/pages/permissions');
  const live = page.locator('.example-live');
  await expect(live).toContainText('May write');
  await button(page, 'viewer').click();
  await expect(live).not.toContainText('May write');
  await expect(button(page, 'Administration')).toHaveCount(0);

  await page.getByRole('link', { name: 'Open a guarded page' }).click();
  await expect(page.getByRole('alertdialog', { name: 'No access' })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('link', { name: 'Open a guarded page' })).toBeFocused();

  await button(page, 'admin').click();
  await expect(button(page, 'Administration')).toBeVisible();
});

test('an unknown address keeps its URL and offers the way home', async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/NG04002/);
  await page.goto('/no/such/page');
  await expect(page.getByRole('alertdialog', { name: 'Not found' })).toBeVisible();
  await expect(page).toHaveURL('/no/such/page');
  await button(page, 'Go to the home page').click();
  await expect(page.locator('h1')).toHaveText('One shell, many modules');
});
