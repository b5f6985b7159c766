import { button, expect, inEachTheme, mainMenu, test } from './support/test';

inEachTheme(() => {
  test('items are added, nested, patched and removed live', async ({ page }) => {
    await page.goto('/shell/menu');
    const menu = mainMenu(page);
    await button(page, 'Add CRM').click();
    await button(page, 'Count up').click();
    await button(page, 'Rename').click();
    await expect(menu.getByText('Customers')).toHaveCount(0);

    await menu.getByRole('button', { name: 'Sales 4' }).click();
    const help = menu.getByRole('link', { name: 'Help (opens in a new tab)' });
    await expect(help).toHaveAttribute('href', 'https://example.com');
    await button(page, 'Customers').click();
    await button(page, 'Europe').click();
    await menu.getByRole('link', { name: 'Leads' }).click();
    await expect(page.locator('abp-breadcrumb li')).toHaveText([
      'Home',
      'Sales',
      'Customers',
      'Europe',
      'leads',
    ]);

    await page.goBack();
    await button(page, 'Remove').click();
    await expect(menu.getByText('Sales')).toHaveCount(0);
  });
});
