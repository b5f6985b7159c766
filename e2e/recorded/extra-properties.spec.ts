import { Page } from '@playwright/test';
import { apps } from '../support/apps';
import { button, expect, expectAccessible, test } from '../support/test';
import { replayAbpServer } from './recordings';

test.use({ baseURL: apps['remote-app'], timezoneId: 'Pacific/Honolulu' });

const user = {
  userName: 'sample',
  extraProperties: {
    SocialSecurityNumber: '0000',
    Age: 30,
    IsExternal: true,
    HireDate: '2020-01-01T00:00:00',
    Title: 1,
    Website: null,
    InternalNote: 'kept',
  },
};

async function open(page: Page, policies: string[] = []) {
  await replayAbpServer(page, policies);
  await page.route('**/api/identity/users', (route) => route.fulfill({ json: { items: [user] } }));
  await page.goto('/users');
}

const labels = (page: Page) => page.getByRole('dialog').locator('label');

test('the recorded extra properties give the columns and the create form', async ({ page }) => {
  await open(page);
  await expect(page.getByRole('columnheader')).toHaveText([
    'Login name',
    'SocialSecurityNumber',
    'Age',
    'IsExternal',
    'Title',
    'Actions',
  ]);
  await expect(page.getByRole('cell')).toHaveText([
    'sample',
    '0000',
    '30',
    'Yes',
    'Manager',
    'Edit',
  ]);

  await button(page, 'New').click();
  await expect(labels(page)).toHaveText([
    'Login name',
    'SocialSecurityNumber',
    'Age',
    'HireDate',
    'Title',
  ]);
  await expect(page.getByRole('option')).toHaveText(['Engineer', 'Manager', 'Director']);
  await expect(page.getByLabel('Age', { exact: true })).toHaveValue('0');
  await button(page, 'Save').click();
  await expect(page.getByLabel('SocialSecurityNumber')).toHaveAccessibleDescription(/required/);
  await expectAccessible(page);
});

test('they are validated, and make the round trip', async ({ page }) => {
  await open(page, ['AbpIdentity.Users.Update']);
  await button(page, 'Edit').click();
  await expect(labels(page)).toHaveText([
    'Login name',
    'SocialSecurityNumber',
    'Age',
    'HireDate',
    'Title',
    'Website',
    'InternalNote',
  ]);
  await expect(page.getByLabel('HireDate')).toHaveValue('1/1/2020');

  for (const [label, bad, reason, good] of [
    ['SocialSecurityNumber', '123', /\b4\b/, '1234'],
    ['SocialSecurityNumber', '1'.repeat(65), /64/, '1234'],
    ['Age', '151', /0.*150/, '150'],
    ['Website', 'example.com', /format/, 'https://example.com'],
    ['InternalNote', 'x'.repeat(257), /256/, 'kept'],
  ] as const) {
    const field = page.getByLabel(label, { exact: true });
    await field.fill(bad);
    await expect(field).toHaveAccessibleDescription(reason);
    await field.fill(good);
  }
  const sent = page.waitForRequest((request) => request.method() === 'PUT');
  await button(page, 'Save').click();
  expect((await sent).postDataJSON().extraProperties).toEqual({
    ...user.extraProperties,
    SocialSecurityNumber: '1234',
    Age: 150,
    Website: 'https://example.com',
  });
});
