import { button, expect, mainMenu, test } from './support/test';

test.use({ theme: 'basic' });

test('the shell works by keyboard alone', async ({ page }) => {
  await page.goto('/shell/menu');
  await expect(page.locator('h1')).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to content' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.locator('main')).toBeFocused();
  await expect(page).toHaveURL('/shell/menu');

  const shell = button(page, 'Shell');
  await shell.focus();
  await page.keyboard.press('Enter');
  await expect(shell).toHaveAttribute('aria-expanded', 'true');
  await page.keyboard.press('ArrowDown');
  await expect(mainMenu(page).locator('[aria-current=page]')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(shell).toHaveAttribute('aria-expanded', 'false');
  await expect(shell).toBeFocused();

  await page.keyboard.press('Space');
  await expect(shell).toHaveAttribute('aria-expanded', 'true');
  await page.keyboard.press('End');
  await page.keyboard.press('Tab');
  await expect(shell).toHaveAttribute('aria-expanded', 'false');

  await page.keyboard.press('Enter');
  await expect(button(page, 'Pages')).toHaveAttribute('aria-expanded', 'true');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/pages/languages');
  await expect(page.locator('main')).toBeFocused();
  await expect(page).toHaveTitle('Languages | Pergola');
});

test('a click elsewhere closes a submenu, and another submenu takes its place', async ({
  page,
}) => {
  await page.goto('/');
  await button(page, 'Shell').click();
  await button(page, 'Pages').click();
  await expect(page.locator('.abp-popup')).toHaveText(/Page parts/);
  await page.mouse.click(1200, 700);
  await expect(page.locator('.abp-popup')).toHaveCount(0);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 320, height: 640 } });

  test('the menu closes on any link, and on Escape', async ({ page }) => {
    await page.goto('/');
    const toggle = button(page, 'Menu');
    await expect(mainMenu(page)).toBeHidden();
    await toggle.click();
    await mainMenu(page).getByRole('link', { name: 'Home' }).click();
    await expect(mainMenu(page)).toBeHidden();

    await toggle.click();
    await button(page, 'Shell').click();
    await button(page, 'Pages').click();
    await mainMenu(page).getByRole('link', { name: 'Permissions' }).click();
    await expect(page.locator('h1')).toHaveText('Permissions');
    await expect(toggle).toHaveAttribute('aria-expanded', 'false');

    await toggle.click();
    await button(page, 'Shell').click();
    await expect(page.locator('.abp-popup')).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.locator('.abp-popup')).toHaveCount(0);
    await page.keyboard.press('Escape');
    await expect(mainMenu(page)).toBeHidden();
    await expect(toggle).toBeFocused();
  });
});
