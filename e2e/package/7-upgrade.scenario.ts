import { Page } from '@playwright/test';
import { cpSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { button, expect, expectAccessible, mainMenu } from '../support/test';
import { FIRST_RELEASE, releasedTarball } from './support/release';
import { openFirstPage, test } from './support/scenario';
import { ANGULAR_21, TestApp, schematicsTarball } from './support/test-app';

const OPTIONS = `withOptions({
  environment,
  configuration: { languages: ['en', 'de'] },
  registerLocaleFn: registerLocale(),
  localizations: [
    { culture: 'en', resources: [{ resourceName: 'Shop', texts: { Books: 'Books' } }] },
    { culture: 'de', resources: async () => [{ resourceName: 'Shop', texts: { Books: 'Bücher' } }] },
  ],
})`;

const ROUTE = `{
  path: 'books',
  loadComponent: () => import('./books.page').then((m) => m.BooksPage),
  data: { routes: { name: 'Shop::Books' } },
},`;

/** Everything that the app's authors own, with its text. */
function sourceOf(app: TestApp) {
  const paths = ['src', 'projects']
    .flatMap((name) =>
      readdirSync(join(app.folder, name), { recursive: true, withFileTypes: true }),
    )
    .filter((entry) => entry.isFile())
    .map((entry) => relative(app.folder, join(entry.parentPath, entry.name)));
  return Object.fromEntries(paths.map((path) => [path, app.read(path)]));
}

async function addBook(page: Page) {
  await openFirstPage(page);
  await mainMenu(page).getByRole('link', { name: 'Books' }).click();
  await expect(page.getByText('Counted on March 14, 2026')).toBeVisible();
  await button(page, 'New book').click();
  await expect(page.locator('.shade')).toBeVisible();
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toHaveText(['Fill in this field.']);
  await page.getByRole('textbox', { name: 'Title' }).fill('Second sample');
  await page.getByRole('textbox', { name: 'Published' }).fill('3/4/2026');
  await button(page, 'Cancel').click();
  await button(page, 'Keep editing').click();
  await button(page, 'Save').click();
  await expect(page.getByRole('row', { name: 'Second sample 2026-03-04' })).toBeVisible();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expectAccessible(page);
}

test('an app of the first release upgrades with no edit of its source', async ({ shell, page }) => {
  const released = await test.step('the release is built', () => releasedTarball(FIRST_RELEASE));
  const app = await TestApp.create(shell, ANGULAR_21);
  await app.run('npm', 'install', '-D', released);
  await app.npx('pergola', 'add', '--theme', 'sidebar');
  await app.npx('pergola', 'add-package', 'account');
  // Copied source is the hardest to keep working: it imports inner names.
  await app.npx('pergola', 'add-package', 'theme-sidebar', '--with-source-code');
  await app.npx('pergola', 'eject', 'languages');
  cpSync(join(__dirname, 'released-app'), join(app.folder, 'src/app'), { recursive: true });
  app.edit('src/app/app.routes.ts', 'Routes = [', `Routes = [${ROUTE}`);
  app.edit('src/app/app.config.ts', 'withOptions({ environment })', OPTIONS);
  app.edit(
    'src/app/app.config.ts',
    /^/,
    "import { registerLocale } from '@pergola/core/locale';\n",
  );

  await test.step('the app works on the release', async () => {
    expect(app.read('package.json')).not.toContain('ng-bootstrap');
    await app.build('shop');
    await app.whileServed(() => addBook(page));
  });

  await test.step('the two commands upgrade it', async () => {
    const before = sourceOf(app);
    await app.run('npm', 'install', '-D', schematicsTarball());
    await app.npx('pergola', 'add');
    expect(sourceOf(app)).toEqual(before);
    const version = (await app.npx('pergola', '--version')).trim();
    expect(schematicsTarball()).toContain(`-${version}.tgz`);
    const installed = readdirSync(join(app.folder, 'node_modules/@pergola'));
    expect(installed).toEqual(['account', 'components', 'core', 'schematics', 'theme-shared']);
    for (const id of installed) {
      const manifest = JSON.parse(app.read(`node_modules/@pergola/${id}/package.json`));
      expect(manifest.version, id).toBe(version);
    }
    const vendored = readdirSync(join(app.folder, 'vendor/pergola'));
    expect(vendored.map((name) => name.replace(/-\w+\.tgz$/, ''))).toEqual([
      '.gitignore',
      ...installed.map((id) => `pergola-${id}-${version}`),
    ]);
    await app.run('npm', 'ci', '--dry-run');
    await app.expectOneAngular();
  });

  await app.build('shop');
  await app.whileServed(async () => {
    await addBook(page);
    await page.reload();
    await button(page, /English/).click();
    await button(page, 'Deutsch').click();
    await expect(page.getByRole('heading', { name: 'Bücher' })).toBeVisible();
    await expect(page.getByText('Counted on 14. März 2026')).toBeVisible();
  });
});
