import { defineConfig } from '@playwright/test';
import shared from '../../playwright.config';

export default defineConfig({
  testMatch: '*.scenario.ts',
  outputDir: '../../test-results/package',
  workers: 1,
  timeout: 15 * 60_000,
  expect: { timeout: 30_000 },
  forbidOnly: shared.forbidOnly,
  reporter: [['list', { printSteps: true }]],
  use: { ...shared.use, baseURL: undefined, actionTimeout: 30_000 },
});
