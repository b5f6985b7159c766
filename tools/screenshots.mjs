// Retakes the pictures in docs/images: the sample app's dashboard in each theme.
import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { findChromium } from './chromium.cjs';
import { root } from './packages.mjs';
import { node } from './run.mjs';

const executablePath = findChromium();
node('tools/build.mjs', 'server', 'demo');

const server = spawn(process.execPath, ['tools/serve.mjs', 'demo', '0'], {
  cwd: root,
  stdio: ['ignore', 'pipe', 'inherit'],
});
process.on('exit', () => server.kill());
const url = await new Promise((resolve, reject) => {
  server.on('exit', (code) =>
    reject(new Error(`The sample app's server ended with code ${code}.`)),
  );
  createInterface({ input: server.stdout }).on(
    'line',
    (line) => line.startsWith('http') && resolve(line),
  );
});

const browser = await chromium.launch({ executablePath });
for (const theme of ['sidebar', 'basic']) {
  const page = await browser.newPage({
    viewport: { width: 1536, height: 1080 },
    deviceScaleFactor: 1.25,
    reducedMotion: 'reduce',
  });
  await page.addInitScript(`localStorage.setItem('sampleTheme', '${theme}')`);
  await page.goto(`${url}/dashboard`, { waitUntil: 'networkidle' });
  await page.locator('canvas').first().waitFor();
  await page.screenshot({ path: `${root}docs/images/${theme}.png`, animations: 'disabled' });
  console.log(`Wrote docs/images/${theme}.png`);
}
await browser.close();
server.kill();
