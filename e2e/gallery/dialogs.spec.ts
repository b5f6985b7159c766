import { button, expect, expectAccessible, inEachLook, test } from '../support/test';

test('Escape closes only the top dialog, and focus returns step by step', async ({ page }) => {
  await page.goto('/gallery/dialogs');
  await button(page, 'Write a note').click();
  const note = page.getByRole('textbox', { name: 'Note' });
  await expect(note).toBeFocused();
  await note.fill('Unsaved');
  await button(page, 'Help').click();
  await expect(page.getByRole('dialog', { name: 'Help' }).getByRole('button')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Help')).toBeFocused();

  await page.keyboard.press('Escape');
  await expect(button(page, 'Keep editing')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Help')).toBeFocused();
  await expect(note).toHaveValue('Unsaved');

  await page.keyboard.press('Escape');
  await button(page, 'Discard').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(button(page, 'Write a note')).toBeFocused();
});

test('a modal is busy while it saves, and then closes without asking', async ({ page }) => {
  await page.clock.install();
  await page.goto('/gallery/dialogs');
  await button(page, 'Write a note').click();
  await page.getByRole('textbox', { name: 'Note' }).fill('Saved');
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.keyboard.press('Enter');
  await page.clock.runFor(100);
  await expect(button(page, 'Save')).toHaveAttribute('aria-disabled', 'true');
  await page.clock.resume();
  await expect(page.locator('[role=dialog], [role=alertdialog]')).toHaveCount(0);
});

test('a confirmation shows its parameter as text, and gives the answer', async ({ page }) => {
  await page.goto('/gallery/feedback');
  await button(page, 'Delete…').click();
  await expect(page.getByRole('alertdialog')).toHaveAccessibleDescription(/<Sample record>/);
  await button(page, 'Yes').click();
  await expect(page.locator('app-toasts-example [role=status]')).toHaveText('confirm');
});

test('a loading button keeps the focus and ignores a second click', async ({ page }) => {
  await page.goto('/gallery/feedback');
  await button(page, 'Start').dblclick();
  await page.keyboard.press('Enter');
  await expect(page.locator('abp-loading')).toBeVisible();
  await expect(page.locator('app-loading-example')).toContainText('Started 1 times');
});

inEachLook(() => {
  test('toasts, dialogs and error views are accessible', async ({ page }) => {
    await page.goto('/gallery/feedback');
    await button(page, 'Sticky warning').click();
    await button(page, 'Start').click();
    await expect(page.locator('abp-toast')).toContainText('Only 3 left.');
    await expectAccessible(page);
    await page.locator('abp-toast button').click();
    await button(page, 'Delete…').click();
    await expectAccessible(page);

    await page.goto('/gallery/dialogs');
    await button(page, 'Write a note').click();
    await button(page, 'Save').click();
    await expect(page.getByRole('textbox')).toHaveAttribute('aria-invalid', 'true');
    await expectAccessible(page);

    await page.goto('/gallery/errors');
    await button(page, 'Envelope').click();
    await expect(page.getByRole('alertdialog', { name: 'The order has changed' })).toBeVisible();
    await expectAccessible(page);
  });
});
