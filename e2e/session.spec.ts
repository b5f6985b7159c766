import { button, expect, storeLanguage, test } from './support/test';

test('the language switches live, in every tab, and outlasts a reload', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await other.goto('/');
  await page.goto('/pages/languages');
  const [intl, angular] = [0, 1].map((index) => page.locator('.example-live').nth(index));
  await expect(angular).toHaveText('July 1, 2026 · 9,876.5');

  await button(page, 'Language: English').click();
  await page.locator('.abp-popup').getByText('Deutsch').click();
  await expect(intl).toContainText('Samstag, 14. März 2026');
  await expect(intl).toContainText('1.234.567,89 €');
  await expect(angular).toHaveText('1. Juli 2026 · 9.876,5');
  await expect(page).toHaveTitle('Sprachen | Pergola');
  await expect(button(page, 'Sprache: Deutsch')).toBeFocused();
  await expect(other.locator('html')).toHaveAttribute('lang', 'de');

  await page.reload();
  await expect(page.locator('h1')).toHaveText('Sprachen');
});

test('a reload in Arabic is right from the first render', async ({ page }) => {
  await storeLanguage(page, 'ar');
  await page.addInitScript(() => {
    const observer = new MutationObserver(() => {
      const heading = document.querySelector('h1');
      if (!heading) return;
      observer.disconnect();
      const { lang, dir } = document.documentElement;
      Object.assign(window, { first: [lang, dir, document.title, heading.textContent] });
    });
    observer.observe(document, { childList: true, subtree: true });
  });
  await page.goto('/pages/languages');
  await expect
    .poll(() => page.evaluate('window.first'))
    .toEqual(['ar', 'rtl', 'اللغات | Pergola', 'اللغات']);
  const logo = await page.locator('.abp-logo').boundingBox();
  expect(logo!.x).toBeGreaterThan(640);
});

test("Bootstrap's start and end follow the direction", async ({ page }) => {
  await storeLanguage(page, 'ar');
  await page.goto('/');
  await page.locator('main').evaluate((main) => {
    main.innerHTML = '<p class="ms-3 pe-2 float-end rounded-start">x</p>';
  });
  const probe = page.locator('main p');
  await expect(probe).toHaveCSS('margin-right', '16px');
  await expect(probe).toHaveCSS('padding-left', '8px');
  await expect(probe).toHaveCSS('border-top-right-radius', '8px');
  expect((await probe.boundingBox())!.x).toBeLessThan(100);
});

test('the app starts where storage is blocked', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  );
  await page.goto('/pages/languages');
  await button(page, 'Türkçe').click();
  await expect(page.locator('h1')).toHaveText('Diller');
});

test('the colour mode follows the device until the user chooses', async ({ page, context }) => {
  await page.goto('/');
  const html = page.locator('html');
  await expect(html).toHaveAttribute('data-bs-theme', 'light');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(html).toHaveAttribute('data-bs-theme', 'dark');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(20, 21, 28)');

  const other = await context.newPage();
  await other.emulateMedia({ colorScheme: 'dark' });
  await other.goto('/');
  await button(page, 'Colour mode').click();
  await button(page, 'Light').click();
  await expect(other.locator('html')).toHaveAttribute('data-bs-theme', 'light');
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(248, 248, 251)');
});
