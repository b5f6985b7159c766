// Builds the apps and runs the browser tests. Arguments go to Playwright.
import { findChromium } from './chromium.cjs';
import { node } from './run.mjs';

findChromium();
node('tools/build.mjs', 'server', 'demo', 'minimal', 'everyday', 'remote-app', 'own-theme');
node('node_modules/@playwright/test/cli.js', 'test', ...process.argv.slice(2));
