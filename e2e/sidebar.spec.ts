import { Locator } from '@playwright/test';
import { button, expect, expectAccessible, mainMenu, storeLanguage, test } from './support/test';

const widthOf = async (locator: Locator) => (await locator.boundingBox())!.width;

test('the menu collapses to a rail, which outlasts a reload', async ({ page }) => {
  await page.goto('/shell/menu');
  const sidebar = page.getByRole('complementary');
  await expect(mainMenu(page).locator('[aria-current=page]')).toHaveText('Menu');
  expect(await widthOf(sidebar)).toBe(256);
  await button(page, 'Collapse the menu').click();
  await page.reload();
  await expect(button(page, 'Expand the menu')).toBeVisible();
  expect(await widthOf(sidebar)).toBe(68);
  expect(await widthOf(page.locator('main'))).toBe(1280 - 68);
  await button(page, 'Expand the menu').click();
  await expect(mainMenu(page).locator('[aria-current=page]')).toBeVisible();
});

test('the rail shows hints and flyouts by keyboard', async ({ page }) => {
  await page.goto('/');
  await button(page, 'Collapse the menu').click();
  const pages = button(page, 'Pages');
  const hint = pages.locator('.abp-label');
  await button(page, 'Shell').focus();
  await page.keyboard.press('Tab');
  await expect(hint).toHaveCSS('clip-path', 'none');
  const [icon, label] = [(await pages.boundingBox())!, (await hint.boundingBox())!];
  expect(label.y + label.height / 2).toBeCloseTo(icon.y + icon.height / 2, 0);
  await page.keyboard.press('Escape');
  await expect(hint).not.toHaveCSS('clip-path', 'none');

  await page.keyboard.press('Enter');
  await expect(pages).toHaveAttribute('aria-expanded', 'true');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Escape');
  await expect(pages).toHaveAttribute('aria-expanded', 'false');
  await page.keyboard.press('Enter');
  await expect(pages).toHaveAttribute('aria-expanded', 'true');
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/pages/languages');
  await expect(page.locator('main')).toBeFocused();
  await expect(page.locator('.abp-flyout')).toHaveCount(0);
});

for (const language of ['en', 'ar']) {
  test(`a flyout at the end of a crowded rail is wholly visible in ${language}`, async ({
    page,
  }) => {
    await storeLanguage(page, language);
    await page.goto('/shell/menu');
    await button(page, 'Add twenty items').click();
    await page.locator('.abp-rail-button').click();
    await button(page, 'Area 20').click();
    await expect(page.locator('.abp-flyout')).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Page 20' }).click();
    await expect(page).toHaveURL('/pages/records/20');
    await page.locator('.abp-rail-button').click();
    await expect(page.getByRole('link', { name: 'Page 20' })).toBeInViewport({ ratio: 1 });
  });
}

test('the first Tab reaches the skip link', async ({ page }) => {
  await page.goto('/shell/menu');
  await expect(page.locator('h1')).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to content' })).toBeFocused();
});

test('print has the page alone, in light colours', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('/pages/records/S-42');
  await expect(mainMenu(page)).toBeVisible();
  await page.emulateMedia({ media: 'print' });
  await expect(mainMenu(page)).toBeHidden();
  await expect(page.getByRole('banner')).toBeHidden();
  await expect(page.locator('h1')).toHaveCSS('color', 'rgb(23, 25, 35)');
  expect(await widthOf(page.locator('main'))).toBe(1280);
});

test('in forced colours the open page keeps a mark', async ({ page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await page.goto('/shell/menu');
  await expect(mainMenu(page).locator('[aria-current=page]')).toHaveCSS('border-top-width', '1px');
  await expect(mainMenu(page).getByRole('link', { name: 'Alerts' })).toHaveCSS(
    'border-top-width',
    '0px',
  );
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 320, height: 640 } });

  test('the drawer holds the focus, and gives it back', async ({ page }) => {
    await page.goto('/');
    const toggle = button(page, 'Menu');
    const drawer = page.getByRole('dialog', { name: 'Menu' });
    await expect(mainMenu(page)).toBeHidden();
    const ways = [
      () => page.keyboard.press('Escape'),
      () => page.mouse.click(310, 300),
      () => button(page, 'Close').click(),
      () => drawer.getByRole('link', { name: 'Home' }).click(),
    ];
    for (const close of ways) {
      await toggle.click();
      await expect(button(page, 'Close')).toBeFocused();
      await page.locator('main').focus();
      await expect(button(page, 'Close')).toBeFocused();
      await close();
      await expect(mainMenu(page)).toBeHidden();
      await expect(toggle).toBeFocused();
    }
  });

  test('a link closes the drawer, and the breadcrumb moves with the width', async ({ page }) => {
    await page.goto('/');
    await button(page, 'Menu').click();
    await button(page, 'Pages').click();
    await mainMenu(page).getByRole('link', { name: 'Permissions' }).click();
    await expect(page.locator('main')).toBeFocused();
    await expect(mainMenu(page)).toBeHidden();
    await expect(page.locator('main abp-breadcrumb')).toContainText('Permissions');

    await button(page, 'Menu').click();
    await page.setViewportSize({ width: 1280, height: 800 });
    await expect(page.getByRole('banner').locator('abp-breadcrumb')).toContainText('Permissions');
    await expect(page.locator('main abp-breadcrumb, [inert]')).toHaveCount(0);
  });

  test('the drawer does not slide for those who want no motion', async ({ page }) => {
    await page.goto('/');
    await button(page, 'Menu').click();
    await expect(page.getByRole('dialog')).not.toHaveCSS('transition-duration', '0s');
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await expect(page.getByRole('dialog')).toHaveCSS('transition-duration', '0s');
  });
});
