import { samplePages } from './support/sample-pages';
import { button, expect, expectAccessible, inEachLook, test } from './support/test';

inEachLook(({ width, colorScheme, language }) => {
  for (const path of samplePages) {
    test(`${path} is accessible`, async ({ page }) => {
      await page.goto(path);
      await expect(page.locator('h1')).toBeVisible();
      await expect(page.locator('html')).toHaveAttribute('dir', language === 'ar' ? 'rtl' : 'ltr');
      await expect(page.locator('html')).toHaveAttribute('data-bs-theme', colorScheme);
      await page.waitForLoadState('networkidle');
      await expectAccessible(page);
    });
  }

  test('a crowded menu and every dropdown stay inside the window', async ({ page }) => {
    await page.goto('/shell/menu');
    await button(page, 'Add twenty items').click();
    await button(page, 'Add CRM').click();
    const expectInside = async () => {
      const box = await page.locator('.abp-popup').boundingBox();
      expect(box!.x).toBeGreaterThanOrEqual(0);
      expect(box!.x + box!.width).toBeLessThanOrEqual(width);
    };

    for (const toggle of await page.locator('abp-nav-items [aria-expanded]').all()) {
      await toggle.click();
      await expectInside();
      await expectAccessible(page);
      await page.keyboard.press('Escape');
    }
    if (width < 768) await page.locator('.abp-menu-toggle').click();
    for (const toggle of await page.locator('.abp-menu > li > * > [aria-expanded]').all()) {
      await toggle.click();
      await expect(toggle).toHaveAttribute('aria-expanded', 'true');
      await expectInside();
      await page.keyboard.press('Escape');
    }
    await button(page, /^CRM/).click();
    await button(page, 'Customers').click();
    await expectAccessible(page);
  });

  test('alerts and contributed nav items are accessible', async ({ page }) => {
    await page.goto('/shell/alerts');
    for (const type of ['success', 'info', 'warning', 'danger']) await button(page, type).click();
    await expectAccessible(page);
    await page.goto('/shell/nav-items');
    await button(page, 'Add three nav items').click();
    await expectAccessible(page);
  });
});
