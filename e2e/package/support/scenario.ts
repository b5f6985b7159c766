import { Page } from '@playwright/test';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, mainMenu } from '../../support/test';
import { setBrowser } from './open-pages';
import { Shell } from './shell';
import { origin } from './test-app';

/** Gives a test a shell in an empty folder outside the checkout, with a space in its path. */
export const test = base.extend<{ shell: Shell }>({
  shell: async ({ context }, use) => {
    setBrowser(context);
    const warnings: string[] = [];
    context.on(
      'console',
      (message) => message.type() === 'warning' && warnings.push(message.text()),
    );
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pergola apps ')));
    await use(new Shell(folder));
    setBrowser(undefined);
    if (process.env['KEEP_APPS']) console.log(`The apps are in ${folder}`);
    else rmSync(folder, { recursive: true, force: true });
    expect(warnings).toEqual([]);
  },
});

/** Opens the page that `pergola add` writes, and checks that it is in a styled layout. */
export async function openFirstPage(page: Page) {
  await page.goto(origin);
  await expect(page.getByRole('main').getByRole('heading', { name: 'Welcome' })).toBeVisible();
  await expect(mainMenu(page).getByRole('link', { name: 'Home' })).toBeVisible();
  await expect(mainMenu(page).getByRole('list').first()).toHaveCSS('list-style-type', 'none');
}
