import { defineConfig } from '@playwright/test';
import { apps } from './e2e/support/apps';
import { chromiumArgs, findChromium } from './tools/chromium.cjs';

export default defineConfig({
  testDir: 'e2e',
  // The recordings are not part of the repository.
  testIgnore: process.env['ABP_RECORDINGS'] ? [] : ['**/recorded/**'],
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  forbidOnly: !!process.env['CI'],
  reporter: 'dot',
  use: {
    baseURL: apps.demo,
    viewport: { width: 1280, height: 800 },
    launchOptions: {
      executablePath: findChromium(),
      args: chromiumArgs,
    },
  },
  webServer: Object.entries(apps).map(([name, url]) => ({
    command: `node tools/serve.mjs ${name} ${new URL(url).port}`,
    gracefulShutdown: { signal: 'SIGTERM', timeout: 5000 },
    url,
  })),
});
