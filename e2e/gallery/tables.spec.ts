import { Page } from '@playwright/test';
import { button, expect, expectAccessible, inEachLook, test } from '../support/test';

const range = (page: Page) => page.locator('abp-table-footer [role=status]');
const firstCell = (page: Page) => page.getByRole('cell').first();

test('a table sorts and pages by keyboard, and a reload keeps its state', async ({ page }) => {
  await page.goto('/gallery/tables');
  const name = page.getByRole('columnheader', { name: 'Name' });
  await name.press('Enter');
  await expect(name).toHaveAttribute('aria-sort', 'ascending');
  await page.keyboard.press('Space');
  await expect(firstCell(page)).toHaveText('Sample product 10000');
  await button(page, 'Next page').press('Enter');
  await expect(page).toHaveURL('/gallery/tables?sort=name%20desc&page=2');
  await expect(button(page, 'Next page')).toBeFocused();

  await page.reload();
  await expect(firstCell(page)).toHaveText('Sample product 09995');
  await page.getByLabel('Filter').fill('0042');
  await expect(range(page)).toHaveText('1–5 of 11');
  await page.getByLabel('Filter').fill('none');
  await expect(firstCell(page)).toHaveText('Nothing to show');
});

test('columns follow their container, wider and narrower', async ({ page }) => {
  await page.goto('/gallery/tables');
  for (const width of [600, 850, 620]) {
    await page.locator('.example-live').evaluate((e, px) => (e.style.width = `${px}px`), width);
    const header = await page.locator('.datatable-header-inner').boundingBox();
    expect(header!.width).toBeCloseTo(width, 0);
  }
});

test('a record is created, edited and deleted among 10,000', async ({ page }) => {
  await page.goto('/gallery/extensible');
  await expect(range(page)).toHaveText('1–10 of 10,000');
  await button(page, 'New product').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Sample arch');
  await page.getByRole('textbox', { name: 'Price' }).fill('1,250.5');
  await button(page, 'Save').click();
  await expect(page.getByRole('row').nth(1)).toContainText(/Sample arch.*1,250.50/);

  await button(page, 'Extend the page above').click();
  await button(page, 'Actions').first().click();
  await expect(page.locator('.abp-popup button')).toHaveText(['Reorder', 'Edit', 'Delete']);
  await button(page, 'Edit').click();
  await page.getByRole('textbox', { name: 'Note' }).fill('Contributed');
  await button(page, 'Save').click();
  await expect(page.getByRole('cell').nth(1)).toHaveText('Contributed');
  await expect(button(page, 'Actions').first()).toBeFocused();

  await button(page, 'Page 1,001').click();
  await expect(firstCell(page)).toHaveText('Sample product 10000');
  await button(page, 'Actions').click();
  await button(page, 'Delete').click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
  await expect(range(page)).toHaveText('9,991–10,000 of 10,000');
});

inEachLook(({ width, language }) => {
  test('a shade shows for as long as there are columns out of view', async ({ page }) => {
    await page.goto('/gallery/extensible');
    await expect(firstCell(page)).toHaveText('Sample product 00001');
    const isShaded = (selector: string, pseudo: string) => () =>
      page
        .locator(selector)
        .first()
        .evaluate((element, name) => getComputedStyle(element, name).content !== 'none', pseudo);
    const atActions = isShaded('.datatable-row-right', '::after');
    const atStart = isShaded('.datatable-wrapper', '::before');
    await expect.poll(atActions).toBe(width < 400);
    expect(await atStart()).toBe(false);

    const left = language === 'ar' ? -2000 : 2000;
    await page.getByRole('table').evaluate((table, x) => table.scrollTo(x, 0), left);
    await expect.poll(atActions).toBe(false);
    await expect.poll(atStart).toBe(width < 400);
  });

  test('a row menu is whole and follows its button, and headers stay aligned', async ({ page }) => {
    await page.goto('/gallery/extensible');
    const toggle = page.locator('abp-grid-actions button').nth(9);
    await toggle.click();
    const menu = page.locator('abp-grid-actions .abp-popup');
    await expect(menu).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);

    const offset = async () =>
      Math.abs((await menu.boundingBox())!.y - (await toggle.boundingBox())!.y);
    await page.evaluate(() => scrollBy({ top: 200, behavior: 'instant' }));
    await expect.poll(offset).toBeLessThan(100);

    const header = await page.getByRole('columnheader').nth(2).boundingBox();
    const cell = await page.getByRole('cell').nth(2).boundingBox();
    expect([cell!.x, cell!.width]).toEqual([header!.x, header!.width]);
  });

  test('a failed list is accessible, and loads on a retry', async ({ page }) => {
    await page.goto('/gallery/tables');
    await button(page, 'Fail once').click();
    await expectAccessible(page);
    await page.getByRole('alert').getByRole('button').click();
    await expect(firstCell(page)).toHaveText('Sample product 00001');
  });
});
