import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router } from '@angular/router';
import { PAGE_RENDER_STRATEGY, PageModule } from '@pergola/components/page';
import { DynamicLayoutComponent, RoutesService, eLayoutType } from '@pergola/core';
import { provideAbpTesting } from '@pergola/core/testing';
import { SidebarService, provideThemeSidebarConfig } from '@pergola/theme-sidebar';

const crumb = signal<string | undefined>(undefined);
const look = signal<'stock' | 'own' | 'none'>('stock');

@Component({
  imports: [PageModule],
  template: `
    <abp-page title="Title" [breadcrumb]="look() !== 'none'" [breadcrumbText]="crumb()">
      @if (look() === 'own') {
        <abp-page-breadcrumb-container>My own</abp-page-breadcrumb-container>
      }
    </abp-page>
  `,
})
class Page {
  readonly crumb = crumb;
  readonly look = look;
}

async function start(url: string, ...providers: unknown[]) {
  crumb.set(undefined);
  look.set('stock');
  const routes = [
    { path: 'bare', children: [] },
    { path: 'shop/account', component: Page, data: { layout: eLayoutType.account } },
    { path: '**', component: Page },
  ];
  TestBed.configureTestingModule({
    providers: [provideAbpTesting({ routes }), providers, provideThemeSidebarConfig()],
  });
  const menu = TestBed.inject(RoutesService);
  menu.add([
    { name: 'Shop', path: '/shop', children: [{ name: 'Orders', path: '/shop/orders' }] },
    { name: 'Staff', children: [{ name: 'Payroll', path: '/payroll' }] },
  ]);
  const fixture = TestBed.createComponent(DynamicLayoutComponent);
  const all = (selector: string): HTMLElement[] => [
    ...fixture.nativeElement.querySelectorAll(selector),
  ];
  const texts = async (selector: string) => {
    await fixture.whenStable();
    return all(selector).map((element) => element.textContent?.trim());
  };
  const go = (to: string) => TestBed.inject(Router).navigateByUrl(to);
  await go(url);
  await fixture.whenStable();
  return { all, texts, go, menu };
}

describe("the sidebar theme's breadcrumb", () => {
  const inBar = '.abp-top-bar abp-breadcrumb li';
  const inPage = 'main .abp-page-breadcrumb';

  it('stands in the top bar, follows its page, and leaves with it', async () => {
    const { texts, go } = await start('/shop/orders');
    expect(await texts(inBar)).toEqual(['Home', 'Shop', 'Orders']);
    expect(await texts(inPage)).toEqual([]);
    await go('/shop/orders/7');
    expect(await texts(inBar)).toEqual(['Home', 'Shop', 'Orders', 'Title']);
    crumb.set('Order 7');
    expect((await texts(inBar)).at(-1)).toBe('Order 7');
    await go('/bare');
    expect(await texts('abp-breadcrumb')).toEqual([]);
  });

  it('gives way to a page that has its own, or wants none', async () => {
    const { texts } = await start('/shop');
    look.set('own');
    expect([await texts(inBar), await texts(inPage)]).toEqual([[], ['My own']]);
    look.set('none');
    expect([await texts(inBar), await texts(inPage)]).toEqual([[], []]);
    look.set('stock');
    expect([await texts(inBar), await texts(inPage)]).toEqual([['Home', 'Shop'], []]);
  });

  it('stays in the page in a layout without the top bar', async () => {
    const { texts, go } = await start('/shop');
    await go('/shop/account');
    expect(await texts('main abp-breadcrumb li')).toEqual(['Home', 'Shop', 'Title']);
  });

  it("yields to the app's strategy, even one that is provided first", async () => {
    const { texts } = await start('/shop', {
      provide: PAGE_RENDER_STRATEGY,
      useValue: { shouldRender: () => false },
    });
    expect(await texts('h1, abp-breadcrumb')).toEqual([]);
  });
});

describe('the side menu', () => {
  const open = 'abp-routes [aria-expanded=true]';

  it("opens the page's branch, and keeps the user's choice when an item is patched", async () => {
    const { all, texts, go, menu } = await start('/shop/orders');
    expect(await texts(open)).toEqual(['Shop']);
    all('abp-routes [aria-expanded=false]')[0].click();
    menu.patch('Orders', { badge: { count: 1 } });
    expect(await texts(open)).toEqual(['Staff']);
    await go('/shop');
    expect(await texts(open)).toEqual(['Shop']);
  });

  it('closes its branches in the rail, and opens the current one again after', async () => {
    const { texts } = await start('/payroll');
    TestBed.inject(SidebarService).setCollapsed(true);
    expect(await texts(open)).toEqual([]);
    TestBed.inject(SidebarService).setCollapsed(false);
    expect(await texts(open)).toEqual(['Staff']);
  });

  it('names a list for each group, and none while there are no groups', async () => {
    const { all, texts, menu } = await start('/');
    const names = () => all('abp-routes nav > ul').map((list) => list.getAttribute('aria-label'));
    expect(names()).toEqual([null]);
    menu.patch('Staff', { group: 'people' });
    menu.addGroup({ name: 'people', displayName: 'People' });
    expect(await texts('[aria-label=People] button')).toEqual(['Staff']);
    expect(names()).toEqual(['People', 'Other']);
  });
});
