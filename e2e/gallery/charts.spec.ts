import { Page } from '@playwright/test';
import { expect, test } from '../support/test';

/** Whether a good part of the chart is drawn in that colour. */
function isPainted(page: Page, rgb: number[]) {
  return page.locator('canvas').evaluate((canvas: HTMLCanvasElement, color) => {
    const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
    let count = 0;
    for (let at = 0; at < data.length; at += 4) {
      if (color.every((channel, index) => data[at + index] === channel)) count++;
    }
    return count > 1000;
  }, rgb);
}

const setToken = (page: Page, color: string) =>
  page.evaluate(
    (value) => document.documentElement.style.setProperty('--abp-primary', value),
    color,
  );

test('a chart follows the tokens, the colour mode and its container', async ({ page }) => {
  await page.goto('/gallery/charts');
  await setToken(page, 'light-dark(rgb(10, 20, 200), rgb(200, 200, 10))');
  await expect.poll(() => isPainted(page, [10, 20, 200])).toBe(true);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => isPainted(page, [200, 200, 10])).toBe(true);

  await page.locator('.example-live').evaluate((element) => (element.style.width = '250px'));
  await expect(page.locator('canvas')).toHaveCSS('width', '250px');
});

test('a chart has a text alternative, and its callback opens a modal', async ({ page }) => {
  await page.goto('/gallery/charts');
  const name = 'Sample sales by quarter';
  await expect(page.getByRole('table', { name }).getByRole('row').nth(2)).toHaveText(
    /Q2\s*190\s*30/,
  );
  await expect(page.getByRole('img', { name })).toHaveAttribute('width', /\d+/);
  await page.getByRole('img', { name }).click();
  await expect(page.getByRole('dialog', { name: 'Chart clicked' })).toBeVisible();
});

test('Chart.js and the table load on first use, and a chart is destroyed with its page', async ({
  page,
}) => {
  const scripts: Promise<string>[] = [];
  page.on(
    'response',
    (response) => response.url().endsWith('.js') && scripts.push(response.text()),
  );
  const loaded = async (marker: string) =>
    (await Promise.all(scripts)).some((text) => text.includes(marker));
  await page.goto('/', { waitUntil: 'networkidle' });
  for (const marker of [
    'maintainAspectRatio',
    'datatable-body',
    'ngb-modal-window',
    'ng-pristine',
  ]) {
    expect(await loaded(marker), marker).toBe(false);
  }

  await page.locator('main').getByRole('link', { name: 'Charts' }).click();
  await expect(page.locator('canvas')).toHaveAttribute('width', /\d+/);
  expect(await loaded('maintainAspectRatio')).toBe(true);
  const canvas = await page.locator('canvas').elementHandle();
  await page.goBack();
  // Chart.js marks a canvas for as long as it holds it.
  await expect.poll(() => canvas!.evaluate((element) => '$chartjs' in element)).toBe(false);
});
