import { Page } from '@playwright/test';
import { button, expect, expectAccessible, mainMenu } from '../support/test';
import { NewApp, signIn } from './support/new-app';
import { act, deleteRow, row, saveForm } from './support/records';
import { test } from './support/scenario';
import { origin } from './support/test-app';
import { Step, readTutorial } from './support/tutorial';

const TITLE = 'A sample title';
const AUTHOR = 'Sample Author';

async function follow(app: NewApp, step: Step, page: Page) {
  if (step.kind === 'file') return app.write(step.path, step.text);
  if (step.kind === 'edit') {
    const parts = app.read(step.path).split(step.before);
    expect(parts, `${step.path} has this once:\n${step.before}`).toHaveLength(2);
    return app.write(step.path, parts.join(step.after));
  }
  const [command, ...args] = step.words;
  if (command === 'cd') return expect(app.folder.endsWith(args[0])).toBe(true);
  if (command === 'npx') return app.npx(...args);
  expect(command).toBe('npm');
  if (args[0] !== 'start') return app.npm(...args);
  return app.whileStarted(async ({ password }) => {
    await signIn(page, password);
    await page.goto('about:blank');
    await page.context().clearCookies();
  });
}

/** Sends a request as the page's user. */
async function send(page: Page, method: string, path: string, data?: object) {
  const cookies = await page.context().cookies();
  const token = cookies.find(({ name }) => name === 'XSRF-TOKEN')?.value ?? '';
  const headers = { RequestVerificationToken: token };
  return page.request.fetch(`${origin}/api/${path}`, { method, headers, data });
}

test('the tutorial, from an empty folder to a deployed bookshop', async ({
  shell,
  page,
  expectedErrors,
}) => {
  const [first, ...steps] = readTutorial();
  const deploy = steps.pop();
  const words = first.kind === 'command' ? first.words : [];
  const [name, ...flags] = words.slice(words.indexOf('new') + 1);
  const app = await NewApp.create(shell, name, ...flags);
  for (const step of steps) await follow(app, step, page);

  // The site gets a password and a folder of the test's own.
  const variables = [/^PERGOLA_ADMIN_PASSWORD=/, /^PERGOLA_DATA_DIR=/].map((start) =>
    expect.stringMatching(start),
  );
  expect(deploy).toEqual({ kind: 'command', words: [...variables, 'npm', 'start'] });
  await app.whileDeployed(async ({ password }) => {
    await signIn(page, password);

    await test.step('a page', async () => {
      await mainMenu(page).getByRole('link', { name: 'Authors' }).click();
      await button(page, 'New author').click();
      await saveForm(page, { Name: AUTHOR, Born: '10/21/1929' });
      await expect(row(page, AUTHOR)).toContainText('1929');
    });

    await test.step('a relation', async () => {
      await mainMenu(page).getByRole('link', { name: 'Books' }).click();
      await button(page, 'New book').click();
      await saveForm(page, { Title: TITLE, Author: [AUTHOR], Price: '21.40', Format: ['Audio'] });
      await expect(row(page, TITLE)).toContainText(new RegExp(`${AUTHOR}.*€21.40.*Audio`));
      await act(page, TITLE, 'Edit');
      await expect(page.getByRole('combobox', { name: 'Author' })).toHaveValue(AUTHOR);
      await expectAccessible(page);
      await saveForm(page, { Blurb: 'Sample text' });

      // The browser logs the answer, and Angular logs the error once it has been shown.
      expectedErrors.push(/409/, /^ERROR \S+$/);
      await mainMenu(page).getByRole('link', { name: 'Authors' }).click();
      await expect(button(page, 'New author')).toBeVisible();
      await deleteRow(page, AUTHOR);
      await expect(page.getByText('This record cannot be deleted, because other')).toBeVisible();
      await page.goto(`${origin}/books`);
    });

    await test.step('a column from outside', async () => {
      await expect(page.getByRole('columnheader', { name: 'Without VAT' })).toBeVisible();
      await expect(row(page, TITLE)).toContainText(/€21.40\s*€20.00/);
    });

    await test.step('the brand colour, and a replaced part', async () => {
      await expect(button(page, 'New book')).toHaveCSS('background-color', 'rgb(159, 18, 57)');
      await expect(page.getByRole('link', { name: 'Ink & Paper' })).toBeVisible();
      await expectAccessible(page);
    });

    await test.step('a permission', async () => {
      await act(page, TITLE, 'Halve the price');
      await expect(row(page, TITLE)).toContainText('€10.70');

      const permissions = ['Books', 'Books.Update'].map((name) => ({ name, isGranted: true }));
      const user = { userName: 'clerk', email: 'clerk@example.com', roleNames: ['clerk'] };
      for (const [method, path, data] of [
        ['POST', 'identity/roles', { name: 'clerk' }],
        [
          'PUT',
          'permission-management/permissions?providerName=R&providerKey=clerk',
          { permissions },
        ],
        ['POST', 'identity/users', { ...user, password, isActive: true }],
      ] as const) {
        await expect(await send(page, method, path, data)).toBeOK();
      }
      await page.goto('about:blank');
      await page.context().clearCookies();
      await signIn(page, password, 'clerk');
      await expect(mainMenu(page).getByRole('link', { name: 'Authors' })).toBeHidden();
      await mainMenu(page).getByRole('link', { name: 'Books' }).click();
      await expect(row(page, TITLE).getByRole('button')).toHaveText(['Edit']);
      const { items } = await (await send(page, 'GET', 'app/books')).json();
      expect((await send(page, 'POST', `app/books/${items[0].id}/discount`)).status()).toBe(403);
    });

    await test.step('a second language', async () => {
      await page.getByRole('button', { name: /English/ }).click();
      await page.getByText('Deutsch').click();
      await expect(page.getByRole('heading', { name: 'Bücher' })).toBeVisible();
      await expect(row(page, TITLE)).toContainText(/10,70\s€.*Hörbuch/);
      await expect(page.getByRole('columnheader', { name: 'Format' })).toBeVisible();
    });
  });
});
