import { Page } from '@playwright/test';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { button, expect, expectAccessible, mainMenu } from '../support/test';
import { commitAll, snapshot } from './support/git';
import { NewApp, signIn } from './support/new-app';
import { act, deleteRow, row, saveForm } from './support/records';
import { test } from './support/scenario';
import { origin } from './support/test-app';

// `class` is a word of TypeScript, and `order` and `group` are words of SQL.
const CLASS = ['Class', '--fields', 'name:string'];
const ORDER = ['Order', '--fields', 'group:string,order:number,due:date?,class:ref(Class)'];

async function generatePages(app: NewApp) {
  for (const args of [CLASS, ORDER]) await app.npx('pergola', 'generate', 'page', ...args);
}

async function checkAndBuild(app: NewApp) {
  await app.npm('run', 'lint');
  await app.npm('test');
  expect(await app.npm('run', 'build')).not.toContain('WARNING');
}

/** Creates, edits, filters and deletes orders, which refer to a class. */
async function workWithRecords(page: Page) {
  await mainMenu(page).getByRole('link', { name: 'Classes' }).click();
  await button(page, 'New class').click();
  await saveForm(page, { Name: 'Express' });

  await mainMenu(page).getByRole('link', { name: 'Orders' }).click();
  for (const [Group, Order] of Object.entries({ Apples: '3', Pears: '40' })) {
    await button(page, 'New order').click();
    await saveForm(page, { Group, Order, Class: ['Express'] });
    await expect(row(page, Group)).toContainText('Express');
  }

  await act(page, 'Apples', 'Edit');
  await saveForm(page, { Group: 'Plums' });
  await expect(row(page, 'Plums')).toBeVisible();
  await expect(row(page, 'Apples')).toBeHidden();

  await button(page, 'Filter').click();
  await page.locator('abp-table-filters').getByRole('button', { name: 'Order' }).click();
  await page.getByLabel('To', { exact: true }).fill('10');
  await button(page, 'Apply').click();
  await expect(row(page, 'Pears')).toBeHidden();
  await expect(row(page, 'Plums')).toBeVisible();
  await button(page, 'Remove the filter Order').click();

  await deleteRow(page, 'Pears');
  await expect(row(page, 'Pears')).toBeHidden();
  await expect(row(page, 'Plums')).toBeVisible();
}

test('a new app with a server, from an empty folder to a deployed site', async ({
  shell,
  page,
}) => {
  const app = await NewApp.create(shell, 'shop', '--server');
  await generatePages(app);

  let firstPassword = '';
  await app.whileStarted(async ({ password }) => {
    firstPassword = password;
    await signIn(page, password);
    await expectAccessible(page);
    await page.goto('about:blank');
    await app.npx('pergola', 'generate', 'proxy', '--from', `${origin}/swagger/v1/swagger.json`);

    await test.step('a change restarts the server', async () => {
      app.edit('server/src/main.ts', "title: 'Shop'", "title: 'Changed'");
      const read = async () => (await fetch(`${origin}/swagger/v1/swagger.json`)).text();
      await expect.poll(read, { timeout: 60_000 }).toContain('"title":"Changed"');
    });
  });

  await test.step('git gets neither data nor secrets', async () => {
    await commitAll(app);
    expect(existsSync(join(app.folder, 'data/app.db'))).toBe(true);
    expect(await app.run('git', 'ls-files')).not.toMatch(/^(data|dist|\.build)\//m);
    expect(await app.run('git', 'log', '--patch')).not.toContain(firstPassword);
  });
  await app.npm('run', 'migration', '--', '--check');
  await app.npx('pergola-server', 'backup', 'backups/first');
  await checkAndBuild(app);

  await page.context().clearCookies();
  await app.whileDeployed(async ({ password }) => {
    await signIn(page, password);
    await workWithRecords(page);
    await page.reload();
    await expect(row(page, 'Plums')).toBeVisible();
    for (const [path, text] of [
      ['identity/users', 'admin@example.com'],
      ['identity/roles', 'admin'],
      ['audit-logs', '/api/app/orders'],
      ['setting-management', 'Settings'],
    ]) {
      await page.goto(`${origin}/${path}`);
      await expect(page.getByRole('main')).toContainText(text);
    }
  });
});

test('a new app without a server', async ({ shell, page }) => {
  const app = await NewApp.create(shell, 'BookStore', '--theme', 'basic');
  await generatePages(app);
  await checkAndBuild(app);
  await app.whileStarted(async () => {
    await page.goto(origin);
    await expect(page.getByRole('heading', { name: 'Welcome to Book Store' })).toBeVisible();
    await expectAccessible(page);
    await workWithRecords(page);
  });
});

test('a new app from a git URL, and then on a colleague’s machine', async ({ shell }) => {
  const repository = await snapshot(join(shell.folder, 'pergola'));
  const url = `git+${pathToFileURL(repository.folder)}`;
  const app = await NewApp.createFrom(url, shell, 'shop', '--server');
  await commitAll(app);

  await shell.run('git', 'clone', '--quiet', 'shop', 'colleague');
  for (const { folder } of [repository, app]) rmSync(folder, { recursive: true });
  const colleague = new NewApp(join(shell.folder, 'colleague'));
  await colleague.npm('ci');
  await colleague.expectOneAngular();
  expect(await colleague.npx('pergola', 'add')).toContain('Nothing to change.');
  await colleague.npm('test');
});
