import { signal } from '@angular/core';
import { Router } from '@angular/router';
import { NestedMenuRoute, RoutesService } from '@pergola/core';
import { AbpTestingController } from '@pergola/core/testing';
import { Rules, ThemeDriver, inOrder, must } from './theme-driver';

async function add(theme: ThemeDriver, ...items: NestedMenuRoute[]): Promise<void> {
  theme.get(RoutesService).add(items);
  await theme.settle();
}

export const MENU_RULES: Rules = {
  'the menu shows localized labels in order, as text': async (theme) => {
    await add(
      theme,
      { name: 'Stock', displayName: '<b>Stock</b>', path: '/stock', order: 2 },
      { name: 'Shop::Orders', path: '/orders', order: 1 },
    );
    const [orders, stock] = ['All orders', '<b>Stock</b>'].map((name) =>
      theme.control(name, theme.menu),
    );
    must(orders, "localize a menu item's name");
    must(stock, "show a menu item's displayName, as text");
    must(inOrder(orders, stock), 'sort the menu by order');
  },

  'the menu follows permissions and removals': async (theme) => {
    await add(
      theme,
      { name: 'Stock', path: '/stock' },
      { name: 'Hidden', path: '/hidden', invisible: true },
      { name: 'Payroll', path: '/payroll', requiredPolicy: 'Payroll' },
    );
    must(
      !theme.control('Payroll') && !theme.control('Hidden'),
      'hide menu items that are invisible or not permitted',
    );
    await theme.get(AbpTestingController).update({ grantedPolicies: ['Payroll'] });
    theme.get(RoutesService).remove(['Stock']);
    await theme.settle();
    must(theme.control('Payroll'), 'show a menu item once it is permitted');
    must(!theme.control('Stock'), 'drop a menu item that is removed');
  },

  'the menu reaches any depth': async (theme) => {
    const names = ['Level 1', 'Level 2', 'Level 3', 'Level 4', 'Level 5'];
    await add(theme, ...names.map((name, at) => ({ name, parentName: names[at - 1] })), {
      name: 'Deepest',
      parentName: 'Level 5',
      path: '/deepest',
    });
    for (const name of names) await theme.expand(name);
    await theme.press('Deepest');
    must(theme.get(Router).url === '/deepest', 'navigate with the router when a link is followed');
  },

  "a branch's own page stays within reach": async (theme) => {
    await add(theme, {
      name: 'Stock',
      path: '/stock',
      children: [{ name: 'Low', path: '/stock/low' }],
    });
    await theme.expand('Stock');
    must(theme.all('a[href="/stock"]').length, 'link to the path of an item that has children');
  },

  'the open page is marked, and gets the focus': async (theme) => {
    await add(theme, { name: 'Stock', path: '/stock' }, { name: 'Staff', path: '/staff' });
    await theme.press('Staff');
    const marked = theme.all('[aria-current=page]', theme.menu);
    must(
      marked.length === 1 && marked[0] === theme.control('Staff', theme.menu),
      'give the open page\'s link, and no other, aria-current="page"',
    );
    must(theme.document.activeElement?.matches('main'), 'let <main> take focus after navigation');
  },

  'items keep their icon, badge, id, class and target': async (theme) => {
    const count = signal(3);
    await add(theme, {
      name: 'Help',
      path: 'https://example.com/',
      target: '_blank',
      iconClass: 'own-icon',
      elementId: 'own-id',
      cssClass: 'own-class',
      badge: { count },
    });
    const link = theme.control('Help');
    must(
      link?.matches('[href="https://example.com/"][target=_blank]'),
      'link to an outside URL with its target',
    );
    for (const selector of ['.own-icon', '#own-id', '.own-class']) {
      must(
        theme.all(selector, theme.menu).length,
        "apply an item's iconClass, elementId and cssClass",
      );
    }
    count.set(42);
    await theme.settle();
    must(theme.control('Help')?.textContent?.includes('42'), "keep an item's badge up to date");
  },
};
