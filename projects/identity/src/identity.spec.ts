import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { HttpBackend, HttpRequest, HttpResponse } from '@angular/common/http';
import { Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NgbConfig } from '@ng-bootstrap/ng-bootstrap/config';
import { ConfigStateService } from '@pergola/core';
import { provideAbpTesting } from '@pergola/core/testing';
import { OrganizationUnitsComponent, RolesComponent, UsersComponent } from '@pergola/identity';
import { ModalHarness } from '@pergola/theme-shared/testing';
import { Subject, of } from 'rxjs';

const user = (id: string) => ({ id, userName: id, email: `${id}@example.com` });
const role = (name: string) => ({ id: name, name, isDefault: name === 'reader' });
const unit = { id: 'u', code: '00001', displayName: 'Sample unit' };
const permissions = [{ name: 'Orders', displayName: 'Orders', grantedProviders: [] }];

const ANSWERS: Record<string, object> = {
  'identity/users/assignable-roles': { items: [role('Editor'), role('reader')] },
  'identity/users/me': user('me'),
  'identity/users/other': user('other'),
  'identity/roles/Editor': role('Editor'),
  'identity/roles/reader': role('reader'),
  'identity/organization-units/all': { items: [unit] },
  'permission-management/permissions': {
    groups: [{ name: 'g', displayName: 'Shop', permissions }],
  },
};

/** Opens a page as the user `me`, who has the role `editor`. The user `slow` loads through `waiting`. */
async function open<T>(type: Type<T>) {
  const sent: string[] = [];
  const waiting = new Subject<HttpResponse<object>>();
  const handle = ({ method, url }: HttpRequest<unknown>) => {
    const path = url.replace('/api/', '');
    sent.push(`${method} ${path}`);
    if (path === 'identity/users/slow') return waiting;
    return of(new HttpResponse({ body: ANSWERS[path] ?? { items: [] } }));
  };
  TestBed.configureTestingModule({
    providers: [
      provideAbpTesting({
        currentUser: { id: 'me', roles: ['editor'] },
        grantedPolicies: ['AbpIdentity.Users.Update.ManageRoles'],
      }),
      { provide: NgbConfig, useValue: { animation: false } },
      { provide: HttpBackend, useValue: { handle } },
    ],
  });
  const reloads = jest.spyOn(TestBed.inject(ConfigStateService), 'refreshAppState');
  const fixture = TestBed.createComponent(type);
  await fixture.whenStable();
  const modal = () =>
    TestbedHarnessEnvironment.documentRootLoader(fixture).getHarness(ModalHarness);
  /** Saves the open dialog, and tells whether that loaded the configuration again. */
  const saveReloads = async () => {
    await (await modal()).clickButton('Save');
    expect(sent.filter((request) => request.startsWith('PUT'))).toHaveLength(1);
    return reloads.mock.calls.length > 0;
  };
  return { page: fixture.componentInstance, sent, waiting, modal, saveReloads };
}

describe('the user form', () => {
  it('loads the assignable roles once, and ticks the default ones', async () => {
    const { page, sent, modal } = await open(UsersComponent);
    page.add();
    await modal();
    const ticked = document.querySelectorAll('abp-checkbox-list label:has(:checked)');
    expect(Array.from(ticked, (label) => label.textContent?.trim())).toEqual(['reader']);
    expect(sent.filter((request) => request.endsWith('assignable-roles'))).toHaveLength(1);
  });

  it('stays with the user that was asked for last', async () => {
    const { page, waiting, modal } = await open(UsersComponent);
    page.edit('slow');
    page.edit('other');
    waiting.next(new HttpResponse({ body: user('slow') }));
    waiting.complete();
    const name = await (await modal()).getField('UserName');
    expect(await name.getProperty('value')).toBe('other');
  });
});

describe('the configuration loads again', () => {
  it.each([
    [UsersComponent, 'me', true],
    [UsersComponent, 'other', false],
    [RolesComponent, 'Editor', true],
    [RolesComponent, 'reader', false],
    [OrganizationUnitsComponent, 'u', false],
  ])('after %p saves %s: %s', async (type: Type<{ edit(id: string): void }>, id, expected) => {
    const { page, saveReloads } = await open(type);
    page.edit(id);
    expect(await saveReloads()).toBe(expected);
  });

  it.each([
    [UsersComponent, 'me', true],
    [UsersComponent, 'other', false],
    [RolesComponent, 'Editor', true],
    [RolesComponent, 'reader', false],
  ])(
    'after %p grants to %s: %s',
    async (type: Type<{ openPermissionsModal(key: string): void }>, key, expected) => {
      const { page, modal, saveReloads } = await open(type);
      page.openPermissionsModal(key);
      await modal();
      document.querySelector<HTMLElement>('li input')?.click();
      expect(await saveReloads()).toBe(expected);
    },
  );
});

it('names a unit that the page does not have', async () => {
  const { page } = await open(OrganizationUnitsComponent);
  expect(() => page.move('gone')).toThrow('no organization unit with the id "gone"');
});
