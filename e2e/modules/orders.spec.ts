import { readFileSync } from 'node:fs';
import { signIn, unique } from '../support/accounts';
import { confirmDelete, dialog, field, fill, rowAction, save } from '../support/lists';
import { button, expect, expectAccessible, test } from '../support/test';

test('an order is created with its extra property, edited, given a file and deleted', async ({
  page,
}) => {
  const customer = unique('Sample customer');
  await page.goto('/orders');
  await button(page, 'New order').click();
  await fill(page, {
    Customer: customer,
    Product: 'Arch',
    Quantity: '3',
    'Unit price': '10.5',
    Date: '2026-03-14',
  });
  await field(page, 'Priority').selectOption('High');
  await expectAccessible(page);
  await save(page);

  await rowAction(page, customer, 'Edit');
  await dialog(page).getByLabel('Status').selectOption('Paid');
  await save(page);
  await page.reload();
  await expect(page.locator('datatable-body-row')).toHaveText(/3\/14\/2026.*31\.50.*Paid.*High/);

  await rowAction(page, customer, 'Attachments');
  const file = { name: 'Größe <1>.txt', mimeType: 'text/plain', buffer: Buffer.from('Sample') };
  await page.getByLabel('Add files').setInputFiles(file);
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: file.name }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toBe('Sample');
  await button(page, 'Close').click();

  await rowAction(page, customer, 'Delete');
  await confirmDelete(page);
  await expect(page.getByRole('cell')).toHaveText(['Nothing to show']);
});

test('the viewer can read orders and nothing more', async ({ page }) => {
  await signIn(page.request, 'viewer');
  await page.goto('/orders');
  await expect(button(page, 'Attachments')).toHaveCount(10);
  await expect(button(page, /New order|Actions|Administration/)).toHaveCount(0);
});
