import { readFileSync } from 'node:fs';
import { expect, expectAccessible, test } from './support/test';

let server: { url: string; stop(): void };

// The benchmark's files are ES modules, which a test can only import dynamically.
test.beforeAll(async () => {
  const { serve } = await import('../bench/browser/server.mjs');
  server = await serve('everyday');
});
test.afterAll(() => server.stop());
test.beforeEach(async ({ page }) => {
  await page.goto(`${server.url}books`, { waitUntil: 'networkidle' });
  await expect(page.getByText('Sample book 10')).toBeVisible();
});

test('the everyday page stays within its budget, with its fonts and data', async ({ page }) => {
  const budget = JSON.parse(readFileSync('bench/browser/budget.json', 'utf8'));
  const { fetchedKilobytes } = await import('../bench/browser/probes.mjs');
  const { font, all } = await fetchedKilobytes(page);
  expect(font).toBeGreaterThan(0);
  expect(all * 1000).toBeLessThanOrEqual(budget.all);
  await expectAccessible(page);
});

test("the menu's icon font is asked for before the page asks for its rows", async ({ context }) => {
  const page = await context.newPage();
  // The stylesheet loads beside the app, and only it knows the font.
  await page.route('**/application-configuration*', async (route) => {
    await page.waitForFunction(() => document.querySelector('link[rel=stylesheet][media=all]'));
    await route.continue();
  });
  await page.goto(`${server.url}books`, { waitUntil: 'networkidle' });
  const fetched = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  const wanted = fetched.flatMap((name) => /woff2|api\/books/.exec(name)?.[0] ?? []);
  expect([wanted[0], wanted.at(-1)]).toEqual(['woff2', 'api/books']);
  await expect(page.locator('body > i')).toHaveCount(0);
});

test('a long page skips its far rows, which line up once they show', async ({ page }) => {
  await page.evaluate('bench.takeRows(200)');
  const last = page.getByRole('row').filter({ hasText: 'Sample book 200' });
  const isDrawn = () =>
    last.evaluate((row) => row.checkVisibility({ contentVisibilityAuto: true }));
  await expect.poll(isDrawn).toBe(false);

  const edges = (boxes: Element[]) => boxes.map((box) => box.getBoundingClientRect().left);
  // The narrow window is too small for the columns, so the table scrolls sideways.
  for (const width of [1280, 600]) {
    await page.setViewportSize({ width, height: 800 });
    await last.scrollIntoViewIfNeeded();
    await expect.poll(isDrawn).toBe(true);
    const headings = await page.getByRole('columnheader').evaluateAll(edges);
    expect(headings).toHaveLength(6);
    expect(await last.getByRole('cell').evaluateAll(edges)).toEqual(headings);
  }
});
