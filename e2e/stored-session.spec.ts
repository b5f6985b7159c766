import stored from './fixtures/0.1.0/local-storage.json';
import withGrid from './fixtures/0.2.0/local-storage.json';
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

test("version 0.2.0's tenant, columns and saved view open whole", async ({ page }) => {
  const [, tenantId, userId] = /\["(.+?)","(.+?)"/.exec(Object.keys(withGrid).join()) ?? [];
  // A table's choices belong to a user too.
  await page.route('**/application-configuration*', async (route) => {
    const response = await route.fetch();
    const json = await response.json();
    if (json.currentUser.isAuthenticated) json.currentUser.id = userId;
    await route.fulfill({ response, json });
  });
  await page.addInitScript((entries) => Object.assign(localStorage, entries), withGrid);
  await page.goto('/account/login?returnUrl=/orders');
  const signIn = page.waitForRequest('**/account/login');
  await button(page, 'admin').click();
  expect((await signIn).headers()['__tenant']).toBe(tenantId);

  const headings = page.locator('[role=columnheader].abp-column');
  await expect(headings).toHaveText(['Product', 'Customer', 'Total', 'Status', 'Priority']);
  await expect(headings.first()).toHaveCSS('width', '240px');

  await button(page, 'Views').click();
  const list = page.waitForRequest(/api\/app\/orders\?.*filter=bench/);
  await button(page, 'Sample view, größer').click();
  const query = new URL((await list).url()).searchParams;
  expect(query.get('sorting')).toBe('total asc');
  expect(JSON.parse(query.get('columnFilters') ?? '')).toEqual({
    customerName: { contains: 'Ünal' },
    orderDate: { gte: '2026-01-01', lte: '2026-03-31' },
    status: { in: [1, 2] },
    total: { gte: 10.5, lte: 200 },
  });
  await expect(headings).toHaveText(['Customer', 'Date', 'Total', 'Status', 'Priority']);
});
