import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible } from '../support/test';
import { openFirstPage, test } from './support/scenario';
import { ANGULAR_21, TestApp, origin, schematicsTarball } from './support/test-app';

test('Angular 21 from tarballs, with an ejected part, and with source', async ({
  shell,
  page,
}, info) => {
  const app = await TestApp.create(shell, ANGULAR_21);
  await app.run('npm', 'install', '-D', schematicsTarball());

  await test.step('a failed install changes nothing', async () => {
    const manifest = app.read('package.json');
    app.editManifest(({ dependencies }) => (dependencies['absent'] = 'file:absent.tgz'));
    const files = () =>
      ['package.json', 'package-lock.json', 'src/app/app.html'].map((f) => app.read(f));
    const before = files();
    await expect(app.npx('pergola', 'add')).rejects.toThrow(/absent\.tgz.*Nothing was changed/s);
    expect(files()).toEqual(before);
    expect(existsSync(join(app.folder, 'vendor'))).toBe(false);
    app.write('package.json', manifest);
  });

  await test.step('the app builds and runs', async () => {
    await app.npx('pergola', 'add');
    expect(await app.npx('pergola', 'add')).toContain('Nothing to change.');
    expect(readdirSync(join(app.folder, 'src/app'))).not.toContain('app.html.orig');
    await app.expectOneAngular();
    await app.build();
    await app.whileServed(async () => {
      await openFirstPage(page);
      await expect(page.getByRole('banner').getByRole('link', { name: 'Shop' })).toBeVisible();
      await expectAccessible(page);
      await page.screenshot({ path: info.outputPath('first-page.png') });
    });
  });

  await test.step('the stored colour mode applies before the app has loaded', async () => {
    await app.whileServed(async () => {
      const early = await page.context().newPage();
      await early.addInitScript(() => localStorage.setItem('abpColorMode', 'dark'));
      await early.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript' }));
      await early.goto(origin);
      await expect(early.locator('html')).toHaveCSS('color-scheme', 'dark');
      await early.evaluate(() => localStorage.clear());
      await early.close();
    });
  });

  await test.step('a feature module comes with its pages', async () => {
    await app.npx('pergola', 'add-package', 'account');
    await app.build();
    await app.whileServed(async () => {
      await openFirstPage(page);
      await page.getByRole('banner').getByText('Sign in').click();
      await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
    });
  });

  await test.step('an ejected part replaces the theme’s', async () => {
    await app.npx('pergola', 'eject', 'application-layout');
    await app.npx('pergola', 'eject', 'menu');
    const layout = 'src/app/theme/application-layout/application-layout.component.html';
    app.edit(layout, '</main>', '</main><footer>Own footer</footer>');
    app.edit('src/app/theme/routes/routes.component.html', '</nav>', '<p>Own menu</p></nav>');
    await app.build();
    await app.whileServed(async () => {
      await openFirstPage(page);
      await expect(page.getByText('Own footer')).toBeVisible();
      await expect(page.getByText('Own menu')).toBeVisible();
    });
  });

  await test.step('an edit to the copied source shows in ng serve', async () => {
    await app.npx('pergola', 'add-package', 'theme-basic', '--with-source-code');
    await app.whileDeveloping(async () => {
      await openFirstPage(page);
      app.edit('projects/theme-basic/src/logo/logo.component.ts', '</span>', ' (own logo)</span>');
      await expect(page.getByRole('link', { name: 'Shop (own logo)' })).toBeVisible();
      app.edit('projects/theme-basic/styles.css', /$/, '.abp-logo span { font-style: italic; }');
      await expect(page.getByText('Shop (own logo)')).toHaveCSS('font-style', 'italic');
    });
  });

  await test.step('the copy builds as a theme of one’s own', async () => {
    app.edit('projects/theme-basic/package.json', '@pergola/theme-basic', '@shop/theme');
    await app.build('theme-basic');
    const packed = await app.run('npm', 'pack', './dist/theme-basic');
    expect(packed).toMatch(/styles\.css.*shop-theme-\d/s);
    expect(app.read('dist/theme-basic/fesm2022/shop-theme.mjs')).toContain('(own logo)');
  });
});
