import { readFileSync } from 'node:fs';
import { brotliCompressSync } from 'node:zlib';
import { apps } from './support/apps';
import { expect, expectAccessible, test } from './support/test';

test('the minimal app stays within its budget, and calls no server', async ({ page }) => {
  const budget = JSON.parse(readFileSync('apps/minimal/budget.json', 'utf8'));
  const paths = new Set<string>();
  page.on('request', (request) => paths.add(new URL(request.url()).pathname));
  await page.goto(apps.minimal, { waitUntil: 'networkidle' });
  await expect(page.locator('h1')).toHaveText('Home');

  expect([...paths].filter((path) => !/^\/$|\.(js|css)$/.test(path))).toEqual([]);
  for (const type of ['js', 'css']) {
    const total = [...paths]
      .filter((path) => path.endsWith(`.${type}`))
      .map((path) => brotliCompressSync(readFileSync(`dist/minimal/browser${path}`)).length)
      .reduce((sum, size) => sum + size);
    expect(total, type).toBeLessThanOrEqual(budget[type]);
  }
  await expectAccessible(page);
});
