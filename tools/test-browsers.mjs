// Builds the sample app, and runs its main flows in Firefox and WebKit. Arguments go to Playwright's
// test runner, such as `--project firefox`.
import { node } from './run.mjs';
import { programs } from './webdriver-programs.cjs';

const missing = Object.values(programs).flatMap((find) => {
  try {
    find();
    return [];
  } catch (error) {
    return [error.message];
  }
});
if (missing.length) {
  console.error(missing.join('\n'));
  process.exit(1);
}

node('tools/build.mjs', 'server', 'demo');
node(
  'node_modules/@playwright/test/cli.js',
  'test',
  '-c',
  'e2e/browsers',
  ...process.argv.slice(2),
);
