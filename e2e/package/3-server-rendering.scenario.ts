import { Page } from '@playwright/test';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { button, expect, mainMenu } from '../support/test';
import { test } from './support/scenario';
import { Shell } from './support/shell';
import { ANGULAR_22, TestApp, origin, schematicsTarball } from './support/test-app';

const OPTIONS = `withOptions({
  environment,
  // Slow, so that requests overlap.
  configuration: () => new Promise((done) => setTimeout(done, 50, { languages: ['en', 'de', 'ar'] })),
  localizations: Object.entries({ en: 'Start', de: 'Anfang', ar: 'البداية' }).map(([culture, Home]) => ({
    culture,
    resources: [{ resourceName: 'Shop', texts: { Home } }],
  })),
})`;

const ROUTE = `{
  path: 'offers',
  loadComponent: () => import('./offers.page').then((m) => m.OffersPage),
},`;

const LANGUAGES = [
  { language: 'en', dir: 'ltr', home: 'Start' },
  { language: 'de', dir: 'ltr', home: 'Anfang' },
  { language: 'ar', dir: 'rtl', home: 'البداية' },
];

/** Angular 22 does not run on Node 20. */
async function onNode24(shell: Shell) {
  if (process.version.startsWith('v24.')) return shell;
  const folder = join(shell.folder, 'node');
  await shell.run('npm', 'install', '--prefix', folder, 'node@24');
  return new Shell(shell.folder, join(folder, 'node_modules/node/bin/node'));
}

async function expectOwnLanguages() {
  const requests = [...LANGUAGES, ...LANGUAGES].map(async (expected, index) => {
    const { language, dir, home } = expected;
    const headers: Record<string, string> =
      index % 2
        ? { cookie: `.AspNetCore.Culture=c=${language}|uic=${language}` }
        : { 'accept-language': language };
    const html = await (await fetch(origin, { headers })).text();
    expect(/<html[^>]*>/.exec(html)?.[0]).toMatch(new RegExp(`lang="${language}".*dir="${dir}"`));
    expect(html).toMatch(/<main.*<h1[^>]*>Welcome</s);
    const menu = /<nav .*?<\/nav>/s.exec(html)?.[0];
    expect(LANGUAGES.map((item) => item.home).filter((text) => menu?.includes(text))).toEqual([
      home,
    ]);
  });
  await Promise.all(requests);
}

/** The table arrives with its rows, and then pages and sorts. */
async function useTable(page: Page) {
  const rows = page.locator('datatable-body-row');
  const response = await page.goto(`${origin}/offers`, { waitUntil: 'networkidle' });
  expect(await response?.text()).toMatch(/<datatable-body-cell.*Sample offer 19/s);
  await expect(page.locator('[ngh]')).toHaveCount(0);
  await expect(rows).toHaveCount(10);
  await page.locator('abp-table-footer').getByRole('button', { name: /\b3$/ }).click();
  await expect(rows).toHaveCount(5);
  await expect(rows.first()).toContainText('Sample offer 30');

  const header = page.getByRole('columnheader', { name: 'Name' });
  for (const order of ['ascending', 'descending']) {
    await header.getByText('Name').click();
    await expect(header).toHaveAttribute('aria-sort', order);
  }
  await expect(rows.first()).toContainText('Sample offer 34');
}

/** Fills in the Signal Form in the modal, in German, as the browser asks for that. */
async function addOffer(page: Page) {
  const field = (name: string) => page.getByRole('dialog').getByLabel(name, { exact: true });
  await button(page, 'New offer').click();
  await field('Price').fill('0,5');
  await button(page, 'Save').click();
  await expect(field('Name')).toBeFocused();
  await expect(field('Name')).toHaveAccessibleDescription('Füllen Sie dieses Feld aus.');
  await expect(field('Due')).toHaveAccessibleDescription('Füllen Sie dieses Feld aus.');
  await expect(field('Price')).toHaveAccessibleDescription(/\b1\b/);

  await field('Name').fill('Sample offer 35');
  await page.keyboard.press('Escape');
  await button(page, 'Weiter bearbeiten').click();
  await field('Due').fill('1.4.2026');
  await button(page, 'Datum wählen').click();
  await button(page, 'Montag, 13. April 2026').click();
  await field('Price').fill('12,5');
  await expect(page.locator('[aria-invalid=true]')).toHaveCount(0);
  await button(page, 'Save').click();

  await expect(page.locator('abp-toast')).toContainText('The offer is saved');
  await expect(page.locator('.modal')).toHaveCount(0);
  await expect(page.locator('datatable-body-row').first()).toHaveText(/35\s*2026-04-13\s*12\.5/);
}

test.use({ locale: 'de' });

test('Angular 22 on Node 24, rendered on the server', async ({ shell, page }) => {
  const app = await TestApp.create(await onNode24(shell), ANGULAR_22, '--ssr');
  expect(await app.run('node', '--version')).toMatch(/^v24\./);
  await app.run('npm', 'install', '-D', schematicsTarball());
  expect(await app.npx('pergola', 'add', '--theme', 'sidebar')).toMatch(
    /app\.routes\.server\.ts:\d+: a prerendered page/,
  );
  await app.npx('pergola', 'eject', 'nav-items');
  await app.expectOneAngular();

  app.edit('src/app/app.routes.server.ts', 'RenderMode.Prerender', 'RenderMode.Server');
  app.edit('src/app/app.config.ts', 'withOptions({ environment })', OPTIONS);
  app.edit('src/app/app.routes.ts', "name: 'Home'", "name: 'Shop::Home'");
  cpSync(join(__dirname, 'rendered-app'), join(app.folder, 'src/app'), { recursive: true });
  app.edit('src/app/app.routes.ts', 'Routes = [', `Routes = [${ROUTE}`);
  app.edit('src/server.ts', 'app.listen(port,', "app.listen(Number(port), '127.0.0.1',");
  const server = ['dist/shop/server/server.mjs'];

  // Notes each element that hydration throws away instead of reusing.
  await page.addInitScript(() => {
    const removed: string[] = [];
    Object.assign(window, { removed });
    new MutationObserver((changes) => {
      const nodes = changes.flatMap((change) => [...change.removedNodes]);
      const elements = nodes.filter((node) => node instanceof Element);
      const lasting = elements.filter((node) => !node.matches('script, [role=progressbar]'));
      removed.push(...lasting.map((node) => node.outerHTML));
    }).observe(document, { childList: true, subtree: true });
  });
  const expectHydration = async () => {
    await page.goto(origin, { waitUntil: 'networkidle' });
    await expect(page.locator('[ngh]')).toHaveCount(0);
    await expect(page.getByRole('navigation').getByRole('link')).toHaveText('Anfang');
    expect(await page.evaluate('removed')).toEqual([]);
  };

  await app.build();
  await app.whileRunning(server, async () => {
    await expectOwnLanguages();
    await expectHydration();
    await useTable(page);
    await addOffer(page);
  });

  // Only a development build checks each node that it hydrates. This one compiles every source too.
  await app.npx('pergola', 'add-package', 'core', '--with-source-code');
  await app.build('shop', '--configuration=development');
  await app.whileRunning(server, async () => {
    const summary = page.waitForEvent('console', (message) => message.text().includes('hydrated'));
    await expectHydration();
    expect((await summary).text()).toContain(' 0 component(s) were skipped');
    await useTable(page);
    await addOffer(page);
    await button(page, /Deutsch/).click();
    await button(page, 'English').click();
    await expect(mainMenu(page).getByRole('link')).toHaveText('Start');
  });
});
