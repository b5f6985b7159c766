// Retakes the pictures in docs/images: the sample app's dashboard in each theme.
import { chromium } from '@playwright/test';
import { findChromium } from './chromium.cjs';
import { root } from './packages.mjs';
import { node } from './run.mjs';
import { startSampleApp } from './sample-app.cjs';

const executablePath = findChromium();
node('tools/build.mjs', 'server', 'demo');

const { url, stop } = await startSampleApp();

const browser = await chromium.launch({ executablePath });
for (const theme of ['sidebar', 'basic']) {
  const page = await browser.newPage({
    viewport: { width: 1536, height: 1080 },
    deviceScaleFactor: 1.25,
    reducedMotion: 'reduce',
  });
  await page.addInitScript(`localStorage.setItem('sampleTheme', '${theme}')`);
  await page.goto(url);
  await page.getByRole('button', { name: 'admin' }).click();
  await page.waitForURL('**/dashboard');
  await page.mouse.move(0, 0);
  await page.reload({ waitUntil: 'networkidle' });
  await page.locator('canvas').first().waitFor();
  await page.screenshot({ path: `${root}docs/images/${theme}.png`, animations: 'disabled' });
  console.log(`Wrote docs/images/${theme}.png`);
}
await browser.close();
stop();
