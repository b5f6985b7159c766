import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router } from '@angular/router';
import {
  AuthService,
  DynamicLayoutComponent,
  INJECTOR_PIPE_DATA_TOKEN,
  ReplaceableComponentsService,
  RoutesService,
  StandardMenus,
  provideMenuContributor,
} from '@pergola/core';
import { provideAbpTesting } from '@pergola/core/testing';
import {
  eThemeBasicComponents,
  eUserMenuItems,
  provideThemeBasicConfig,
} from '@pergola/theme-basic';
import { NavItemsService, UserMenu, UserMenuService } from '@pergola/theme-shared';
import { MenuHarness } from '@pergola/theme-shared/testing';
import { of } from 'rxjs';

@Component({ selector: 'app-own', template: 'Own {{ item?.textTemplate.text }}' })
class Own {
  item = inject(INJECTOR_PIPE_DATA_TOKEN, { optional: true }) as UserMenu | null;
}

async function setUp(...providers: unknown[]) {
  TestBed.configureTestingModule({
    providers: [
      provideThemeBasicConfig(),
      provideAbpTesting({
        currentUser: { userName: 'sample' },
        languages: ['en', 'de'],
        routes: [{ path: '**', children: [] }],
      }),
      providers,
    ],
  });
  const fixture = TestBed.createComponent(DynamicLayoutComponent);
  await TestBed.inject(Router).navigateByUrl('/');
  const find = async (selector: string) => {
    await fixture.whenStable();
    return [...fixture.nativeElement.querySelectorAll(selector)] as HTMLElement[];
  };
  return { find, loader: TestbedHarnessEnvironment.loader(fixture) };
}

describe('the basic theme', () => {
  it("opens submenus on demand, with a link to a parent's own page", async () => {
    const { loader } = await setUp();
    TestBed.inject(RoutesService).add([
      {
        name: 'Shop',
        path: '/shop',
        children: [
          { name: 'Stock', children: [{ name: 'x', displayName: 'Oak', path: '/oak?size=2' }] },
        ],
      },
    ]);
    const menu = await loader.getHarness(MenuHarness);
    expect(await menu.getItems()).toEqual(['Shop']);
    await menu.select('Shop', 'Stock', 'Oak');
    expect([TestBed.inject(Router).url, await menu.getItems()]).toEqual(['/oak?size=2', ['Shop']]);
    await menu.select('Shop');
    expect([await menu.getItems(), await menu.getCurrentItem()]).toEqual([
      ['Shop', 'Shop', 'Stock', 'Oak'],
      'Oak',
    ]);
  });

  it("renders an item's id, class, target and badge, and disarms a script URL", async () => {
    const { find } = await setUp();
    jest.spyOn(console, 'warn').mockImplementation();
    TestBed.inject(RoutesService).add([
      {
        name: 'A',
        path: 'mailto:a@example.com',
        elementId: 'a',
        cssClass: 'own',
        target: 'frame',
        badge: { count: of(1200) },
      },
      { name: 'B', path: 'javascript:alert(1)' },
    ]);
    const [link] = await find('a#a.own[target=frame][href="mailto:a@example.com"]');
    expect(link.textContent).toContain('1,200');
    expect(await find('a[href^=javascript]')).toEqual([]);
  });

  it('sanitizes, names and orders nav items, and honours early changes', async () => {
    const { find } = await setUp();
    jest.spyOn(console, 'warn').mockImplementation();
    const [items, action] = [TestBed.inject(NavItemsService), jest.fn()];
    items.patchItem('Icon', { order: 1 });
    items.removeItem('Gone');
    items.addItems([
      { id: 'Icon', html: '<img src="x" onerror="alert(1)"><script>alert(1)</script>', action },
      { id: 'Gone', html: 'Gone' },
      { id: 'Denied', html: 'Denied', requiredPolicy: 'None' },
    ]);
    const [first, ...others] = await find('abp-nav-items > * > *');
    first.click();
    expect([first.innerHTML, first.getAttribute('aria-label'), action.mock.calls.length]).toEqual([
      '<img src="x">',
      'Icon',
      1,
    ]);
    expect(others.map((e) => e.localName)).toEqual([
      'abp-color-mode',
      'abp-languages',
      'abp-current-user',
    ]);
  });

  it('fills the user menu from items, patches and the User menu', async () => {
    const auth = { init: jest.fn(), logout: jest.fn(() => of(null)) };
    const { find } = await setUp(
      { provide: AuthService, useValue: auth },
      provideMenuContributor(
        ({ menu }) => menu.add([{ name: 'Link', path: '/link' }]),
        StandardMenus.User,
      ),
    );
    const userMenu = TestBed.inject(UserMenuService);
    userMenu.addItems([
      { id: 'Own', order: 1, html: 'unused', textTemplate: { text: 'data' }, component: Own },
    ]);
    userMenu.patchItem(eUserMenuItems.MyAccount, { html: '<a class="dropdown-item">Profile</a>' });
    (await find('abp-current-user button'))[0].click();
    const entries = await find('.abp-popup > :is(abp-nav-item, abp-menu-item)');
    expect(entries.map((e) => e.textContent?.trim())).toEqual([
      'Own data',
      'Profile',
      'Link',
      'Sign out',
    ]);
    entries[3].querySelector('button')!.click();
    expect([auth.logout.mock.calls.length, await find('.abp-popup')]).toEqual([1, []]);
  });

  it.each([
    [eThemeBasicComponents.Logo, 'abp-logo'],
    [eThemeBasicComponents.Routes, 'abp-routes'],
    [eThemeBasicComponents.NavItems, 'abp-nav-items'],
    [eThemeBasicComponents.Languages, 'abp-languages'],
    [eThemeBasicComponents.CurrentUser, 'abp-current-user'],
    [eThemeBasicComponents.ColorMode, 'abp-color-mode'],
    [eThemeBasicComponents.PageAlertContainer, 'abp-page-alert-container'],
  ])('lets %s be replaced', async (key, selector) => {
    const { find } = await setUp();
    expect(await find(selector)).toHaveLength(1);
    TestBed.inject(ReplaceableComponentsService).add({ key, component: Own });
    expect((await find(`${selector}, app-own`)).map((e) => e.localName)).toEqual(['app-own']);
  });
});
