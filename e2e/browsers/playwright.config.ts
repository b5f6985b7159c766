import { defineConfig } from '@playwright/test';
import { apps } from '../support/apps';

// Playwright only runs the tests here. It drives no browser, as it needs its own builds of these two.
export default defineConfig({
  testMatch: '*.flow.ts',
  outputDir: '../../test-results/browsers',
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: !!process.env['CI'],
  reporter: 'list',
  projects: [{ name: 'firefox' }, { name: 'webkit' }],
  webServer: {
    command: `node tools/serve.mjs demo ${new URL(apps.demo).port}`,
    cwd: '../..',
    gracefulShutdown: { signal: 'SIGTERM', timeout: 5000 },
    url: apps.demo,
  },
});
