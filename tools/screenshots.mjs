// Retakes the pictures in docs/images: the sample app's dashboard in each theme.
import { chromium } from '@playwright/test';
import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { findChromium } from './chromium.cjs';
import { root } from './packages.mjs';
import { node } from './run.mjs';

const executablePath = findChromium();
node('tools/build.mjs', 'demo');

const server = createServer(sirv(`${root}dist/demo/browser`, { single: true }));
await once(server.listen(0, '127.0.0.1'), 'listening');
const browser = await chromium.launch({ executablePath });

try {
  for (const theme of ['sidebar', 'basic']) {
    const page = await browser.newPage({
      viewport: { width: 1360, height: 860 },
      deviceScaleFactor: 1.5,
      reducedMotion: 'reduce',
    });
    await page.addInitScript(`localStorage.setItem('sampleTheme', '${theme}')`);
    await page.goto(`http://127.0.0.1:${server.address().port}/dashboard`, {
      waitUntil: 'networkidle',
    });
    await page.locator('canvas').first().waitFor();
    await page.screenshot({ path: `${root}docs/images/${theme}.png`, animations: 'disabled' });
    console.log(`Wrote docs/images/${theme}.png`);
  }
} finally {
  await browser.close();
  server.close();
}
