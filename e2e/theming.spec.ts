import { apps } from './support/apps';
import { button, expect, expectAccessible, inEachTheme, test } from './support/test';

test('the sample opens in the sidebar theme, and switches without losing the URL', async ({
  page,
}) => {
  const url = '/pages/records/S-42?tab=2#notes';
  await page.goto(url);
  for (const [next, sidebars] of [
    ['Basic', 0],
    ['Sidebar', 1],
  ] as const) {
    await expect(page.locator('.abp-sidebar')).toHaveCount(1 - sidebars);
    await button(page, 'Switch the theme').click();
    await Promise.all([page.waitForEvent('load'), button(page, next).click()]);
    await expect(page.locator('abp-breadcrumb')).toContainText('S-42');
    await expect(page.locator('.abp-sidebar')).toHaveCount(sidebars);
    await expect(page).toHaveURL(url);
  }
});

inEachTheme((theme) => {
  test('the Theme page edits the look live, keeps it, and gives its code', async ({
    page,
    context,
  }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.goto('/theme');
    const primary = button(page, 'Primary');
    const color = page.getByLabel('Any CSS colour');
    await color.fill('#b91c1c');
    await page.getByLabel('Corner radius').fill('2');
    await button(page, 'Compact').click();
    await color.fill('no colour');
    await expect(color).toHaveAccessibleDescription(/not an opaque colour/);

    await page.reload();
    await expect(primary).toHaveCSS('background-color', 'rgb(185, 28, 28)');
    await expect(primary).toHaveCSS('border-radius', '2px');
    await expect(primary).toHaveCSS('padding-top', '5.6px');
    await expect(button(page, 'Outline')).toHaveCSS('color', 'rgb(185, 28, 28)');
    await color.focus();
    await expect(color).toHaveCSS('border-color', 'rgb(185, 28, 28)');
    await button(page, 'Copy').click();
    await expect(button(page, 'Copied')).toBeVisible();
    const code = await page.evaluate(() => navigator.clipboard.readText());
    expect(code).toContain(`from '@pergola/theme-${theme}'`);
    expect(code).toContain("provideBranding({ color: '#b91c1c', radius: 2, density: 0.8 })");

    await button(page, 'Reset').click();
    await expect(primary).toHaveCSS('border-radius', '8px');
  });

  test('awkward brand colours stay readable in both modes', async ({ page }) => {
    await page.goto('/theme');
    for (const mode of ['Light', 'Dark']) {
      await button(page, mode).click();
      await expect(page.locator('html')).toHaveAttribute('data-bs-theme', mode.toLowerCase());
      for (const color of ['yellow', '#777', 'navy']) {
        await page.getByLabel('Any CSS colour').fill(color);
        await expect(page.locator('app-source')).toContainText(color);
        await expectAccessible(page);
      }
    }
  });

  test('the palette loads on first use, navigates, and remembers', async ({ page }) => {
    const scripts: Promise<string>[] = [];
    page.on(
      'response',
      (response) => response.url().endsWith('.js') && scripts.push(response.text()),
    );
    const loaded = async () => (await Promise.all(scripts)).join().includes('abp-palette-list');
    await page.goto('/', { waitUntil: 'networkidle' });
    expect(await loaded()).toBe(false);

    const field = page.getByRole('combobox');
    await page.keyboard.press('Control+k');
    await expect(field).toBeFocused();
    expect(await loaded()).toBe(true);
    await page.keyboard.type('permi');
    await page.keyboard.press('Enter');
    await expect(page.locator('h1')).toHaveText('Permissions');
    await expect(page.locator('main')).toBeFocused();

    await button(page, 'Quick search').click();
    await expect(page.getByRole('group', { name: 'Recent' }).getByRole('option')).toHaveText([
      /Permissions/,
    ]);
    await page.keyboard.press('ArrowUp');
    await expect(page.getByRole('option', { selected: true })).toBeInViewport({ ratio: 1 });
    await page.getByRole('option', { name: 'Switch between light and dark' }).click();
    await expect(page.locator('html')).toHaveAttribute('data-bs-theme', 'dark');

    await button(page, 'Quick search').click();
    await expect(field).toBeFocused();
    await page.mouse.click(20, 700);
    await expect(field).toHaveCount(0);
    await expect(button(page, 'Quick search')).toBeFocused();
  });
});

test('the brand colour reaches a chart and a table', async ({ page }) => {
  await page.goto('/theme');
  await page.getByLabel('Any CSS colour').fill('#b91c1c');
  await page.goto('/gallery/charts');
  const brandPixels = () =>
    page.locator('canvas').evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      return new Uint32Array(data.buffer).filter((pixel) => pixel === 0xff1c1cb9).length;
    });
  await expect.poll(brandPixels).toBeGreaterThan(1000);

  await page.goto('/gallery/extensible');
  await page.getByRole('columnheader', { name: 'Name' }).getByText('Name').click();
  await expect(page.locator('.sort-active .sort-btn')).toHaveCSS('color', 'rgb(185, 28, 28)');
});

test("a table's columns stand side by side, and follow the menu's width", async ({ page }) => {
  await page.goto('/gallery/extensible');
  const edges = () =>
    page
      .getByRole('columnheader')
      .evaluateAll((cells) => cells.map((cell) => cell.getBoundingClientRect()));
  await expect(page.getByRole('cell').first()).toBeVisible();
  const before = await edges();
  expect(new Set(before.map(({ top }) => top)).size).toBe(1);
  await button(page, 'Collapse the menu').click();
  await expect.poll(async () => (await edges())[0].width).toBeGreaterThan(before[0].width);
  expect((await edges()).at(-1)!.right).toBeCloseTo(before.at(-1)!.right, 0);
});

for (const [chosen, colorScheme] of [
  ['dark', 'light'],
  ['light', 'dark'],
] as const) {
  test(`the first paint is ${chosen} on a ${colorScheme} device, before any file loads`, async ({
    page,
    expectedErrors,
  }) => {
    expectedErrors.push(/ERR_FAILED/);
    await page.emulateMedia({ colorScheme });
    await page.addInitScript((mode) => localStorage.setItem('abpColorMode', mode), chosen);
    await page.route(/\.(js|css)$/, (route) => route.abort());
    await page.goto(apps.minimal);
    const background = chosen === 'dark' ? 'rgb(13, 19, 27)' : 'rgb(245, 247, 250)';
    await expect(page.locator('body')).toHaveCSS('background-color', background);

    // What the script has set must not outlast another choice.
    await page.unrouteAll();
    await page.reload();
    await button(page, 'Colour mode').click();
    await button(page, 'System').click();
    await expect(page.locator('html')).toHaveCSS('color-scheme', colorScheme);
  });
}

test('branding, the rail and the palette work under a nonce CSP', async ({ page }) => {
  await page.route('**/theme', async (route) => {
    const html = await (await route.fetch()).text();
    await route.fulfill({
      contentType: 'text/html',
      headers: {
        'content-security-policy': "script-src 'self' 'nonce-abc'; style-src 'self' 'nonce-abc'",
      },
      // What Angular's build makes of an index.html that has `ngCspNonce`.
      body: html
        .replace(/ media="print" onload="[^"]*"/g, '')
        .replace(/<(script|style)/g, '<$1 nonce="abc"')
        .replace('<app-root', '<app-root ngCspNonce="abc"'),
    });
  });
  await page.goto('/theme');
  await page.getByLabel('Any CSS colour').fill('teal');
  await expect(button(page, 'Primary')).toHaveCSS('background-color', 'rgb(0, 128, 128)');
  await button(page, 'Collapse the menu').click();
  await button(page, 'Shell').click();
  await expect(page.locator('.abp-flyout')).toBeVisible();
  await page.keyboard.press('Control+k');
  await expect(page.getByRole('dialog')).toHaveCSS('width', '640px');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the plain-CSS example theme works in ${colorScheme} mode`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 320, height: 640 });
    await page.goto(apps['own-theme']);
    await button(page, 'Archive').click();
    await page.getByRole('link', { name: 'Last year' }).click();
    await expect(page.locator('abp-breadcrumb li')).toHaveText(['Home', 'Archive', 'Last year']);
    await expect(page.locator('body')).toHaveCSS('--bs-body-color', '');
    await button(page, 'Colour mode').click();
    await expectAccessible(page);
    await page.keyboard.press('Control+k');
    await expect(page.getByRole('combobox')).toBeFocused();
    await expectAccessible(page);
  });
}
