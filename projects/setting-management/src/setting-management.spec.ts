import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { providePageContributors } from '@pergola/components/extensible';
import { RoutesService } from '@pergola/core';
import { createRoutes } from '@pergola/setting-management';
import {
  SettingTabsService,
  provideSettingManagementConfig,
} from '@pergola/setting-management/config';
import { Confirmation, ConfirmationService } from '@pergola/theme-shared';
import { of } from 'rxjs';
import { AccountApp, field, openAccount, texts } from '../../account/spec-support/account-app';

const MAIL = '/api/setting-management/emailing';
const ZONE = '/api/setting-management/timezone';
const IDENTITY = '/api/identity/settings';
const mail = {
  smtpHost: 'mail.example.com',
  smtpPort: 25,
  smtpPassword: 'sent by a careless server',
  defaultFromAddress: 'app@example.com',
  defaultFromDisplayName: 'Sample',
};

@Component({ template: '<label>Opens at <input /></label>' })
class HoursComponent {}

async function open(
  grantedPolicies: string[],
  answers: AccountApp['answers'] = {},
  query = '',
  providers: AccountApp['providers'] = [],
) {
  const app = await openAccount(`/setting-management${query}`, {
    currentUser: { id: 'ada', email: 'ada@example.com' },
    grantedPolicies,
    routes: [{ path: 'setting-management', children: createRoutes() }],
    providers: [provideSettingManagementConfig(), ...providers],
    answers,
  });
  await app.settle();
  return app;
}

describe('the page', () => {
  const inMenu = () =>
    JSON.stringify(TestBed.inject(RoutesService).visible, ['path', 'children']).includes(
      '/setting-management',
    );

  it('is in the menu only for a user who has a tab', async () => {
    const app = await open([]);
    expect([inMenu(), texts('p')]).toEqual([false, ['There are no settings that you can change.']]);
    TestBed.inject(SettingTabsService).add([{ name: 'Hours', component: HoursComponent }]);
    await app.settle();
    expect([inMenu(), texts('label')]).toEqual([true, ['Opens at']]);
  });

  it('orders, patches and removes tabs, and keeps the input of one that is left', async () => {
    const app = await open(['SettingManagement.Emailing'], { [`GET ${MAIL}`]: mail });
    const tabs = TestBed.inject(SettingTabsService);
    tabs.patch('Hours', { order: 1 });
    tabs.add(['Hours', 'Gone'].map((name) => ({ name, component: HoursComponent })));
    tabs.add([{ name: 'Hidden', invisible: true, component: HoursComponent }]);
    tabs.remove(['Gone']);
    await app.settle();
    expect(texts('[role=tab]')).toEqual(['Hours', 'Email']);

    await app.submit({ 'Opens at': 'nine' }, 'Email');
    document
      .querySelector('[aria-selected=true]')!
      .dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown' }));
    await app.settle();
    expect([app.url(), field('Opens at').value]).toEqual(['/setting-management?tab=Hours', 'nine']);
    expect(document.activeElement?.textContent?.trim()).toBe('Hours');
  });

  it('asks before unsaved input is left, and not once it is saved', async () => {
    const app = await open(['SettingManagement.Emailing'], { [`GET ${MAIL}`]: mail });
    const ask = jest.spyOn(TestBed.inject(ConfirmationService), 'show');
    ask.mockReturnValue(of(Confirmation.Status.reject));
    field('Encrypt the connection').click();
    await app.go('/elsewhere');
    expect(app.url()).toBe('/setting-management');
    await app.submit({}, 'Save');
    await app.go('/elsewhere');
    expect([app.url(), ask.mock.calls.length]).toEqual(['/elsewhere', 1]);
  });

  it('offers to load a form again', async () => {
    const app = await open(['SettingManagement.Emailing'], { [`GET ${MAIL}`]: 500 });
    app.answers[`GET ${MAIL}`] = mail;
    await app.submit({}, 'Try again');
    expect(field('SMTP server').value).toBe('mail.example.com');
  });
});

describe('the mail tab', () => {
  it('never shows the password, and sends one only when it is typed', async () => {
    const app = await open(['SettingManagement.Emailing'], { [`GET ${MAIL}`]: mail });
    expect([field('Password').value, texts('button')]).toEqual(['', ['Save']]);
    await app.submit({ Password: 'Sample-pass1' }, 'Save');
    expect(field('Password').value).toBe('');
    await app.submit({ Port: '587' }, 'Save');
    expect(app.bodies(`POST ${MAIL}`)).toMatchObject([
      { smtpPort: 25, smtpPassword: 'Sample-pass1' },
      { smtpPort: 587, smtpPassword: undefined },
    ]);
  });

  it('sends the stored value of a field that the app has dropped', async () => {
    const dropsHost = providePageContributors('SettingManagement.Email', {
      editFormProps: [(props) => props.dropByValue('smtpHost', (prop, name) => prop.name === name)],
    });
    const app = await open(['SettingManagement.Emailing'], { [`GET ${MAIL}`]: mail }, '', [
      dropsHost,
    ]);
    expect(texts('label')).not.toContain('SMTP server');
    for (const Port of ['465', '587']) await app.submit({ Port }, 'Save');
    expect(app.bodies(`POST ${MAIL}`)).toMatchObject([
      { smtpHost: mail.smtpHost, smtpPort: 465, smtpPassword: undefined },
      { smtpHost: mail.smtpHost, smtpPort: 587, smtpPassword: undefined },
    ]);
  });

  it('counts what is typed during a save as unsaved', async () => {
    const typeMeanwhile = () =>
      void Object.assign(field('Password'), { value: 'Sample-pass2' }).dispatchEvent(
        new Event('input'),
      );
    const app = await open(['SettingManagement.Emailing'], {
      [`GET ${MAIL}`]: mail,
      [`POST ${MAIL}`]: typeMeanwhile,
    });
    jest
      .spyOn(TestBed.inject(ConfirmationService), 'show')
      .mockReturnValue(of(Confirmation.Status.reject));
    await app.submit({ Port: '587' }, 'Save');
    expect(field('Password').value).toBe('Sample-pass2');
    await app.go('/elsewhere');
    expect(app.url()).toBe('/setting-management');
  });

  it('keeps the input when saving fails', async () => {
    const app = await open(['SettingManagement.Emailing'], {
      [`GET ${MAIL}`]: mail,
      [`POST ${MAIL}`]: 500,
    });
    await app.submit({ Password: 'Sample-pass1' }, 'Save');
    expect([field('Password').value, app.toasts()]).toEqual(['Sample-pass1', []]);
  });

  it('sends a test message from the saved sender to the user', async () => {
    const app = await open(['SettingManagement.Emailing', 'SettingManagement.Emailing.Test'], {
      [`GET ${MAIL}`]: mail,
    });
    await app.submit({}, 'Send');
    expect(app.bodies(`POST ${MAIL}/send-test-email`)).toMatchObject([
      { senderEmailAddress: 'app@example.com', targetEmailAddress: 'ada@example.com' },
    ]);
  });
});

it.each([
  ['Etc/GMT+1', 'Etc/GMT+1'],
  ['"Europe/Berlin"', 'Berlin'],
  ['', 'The default zone'],
])('shows the time zone %j as %j, and saves another', async (stored, shown) => {
  const app = await open(['SettingManagement.TimeZone'], {
    [`GET ${ZONE}`]: stored,
    [`GET ${ZONE}/timezones`]: [{ name: 'Berlin', value: 'Europe/Berlin' }],
  });
  expect(texts('option:checked')).toEqual([shown]);
  Object.assign(field('Show times in'), { selectedIndex: 1 }).dispatchEvent(new Event('change'));
  await app.submit({}, 'Save');
  expect(app.queries(`POST ${ZONE}`).map(decodeURIComponent)).toEqual(['timezone=Europe/Berlin']);
});

it("sends only the changes to identity's settings, and none that is out of range", async () => {
  const values = {
    'Abp.Identity.Lockout.MaxFailedAccessAttempts': '5',
    'Abp.Identity.Lockout.LockoutDuration': '300',
    'Abp.Identity.Lockout.AllowedForNewUsers': 'True',
  };
  const app = await open(
    ['AbpIdentity.SettingManagement'],
    { [`GET ${IDENTITY}`]: { values } },
    '?tab=Pergola::Settings:Lockout',
  );
  for (const seconds of ['0', '1.5', '60']) await app.submit({ 'Seconds locked': seconds }, 'Save');
  field('Apply to new users').click();
  await app.submit({}, 'Save');
  expect(app.bodies(`PUT ${IDENTITY}`)).toEqual([
    { values: { 'Abp.Identity.Lockout.LockoutDuration': '60' } },
    { values: { 'Abp.Identity.Lockout.AllowedForNewUsers': 'false' } },
  ]);
});
