#!/usr/bin/env node
// The peers come with the workspace, so their absence gets a message before anything loads them.
const missing = ['@angular-devkit/core', '@angular-devkit/schematics', 'typescript'].filter(
  (name) => {
    try {
      return !require.resolve(name);
    } catch {
      return true;
    }
  },
);

if (missing.length) {
  console.error(
    `pergola needs ${missing.join(', ')}. Install it in an Angular workspace whose dependencies are installed.`,
  );
  process.exitCode = 1;
} else {
  void import('./run.js').then(async ({ run }) => {
    process.exitCode = await run(process.argv.slice(2), console);
  });
}
