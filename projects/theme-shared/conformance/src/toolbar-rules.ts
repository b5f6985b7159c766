import { Component } from '@angular/core';
import { MenuService, SessionStateService, StandardMenus } from '@pergola/core';
import { AbpTestingController } from '@pergola/core/testing';
import { ColorModeService, NavItemsService, UserMenuService } from '@pergola/theme-shared/shell';
import { Happenings, Rules, inOrder, must } from './theme-driver';

@Component({
  selector: 'abp-conformance-item',
  template: '<button type="button">Own item</button>',
})
class OwnItem {}

export const TOOLBAR_RULES: Rules = {
  'nav items show in order, and act': async (theme) => {
    const { calls } = theme.get(Happenings);
    theme.get(NavItemsService).addItems([
      { id: 'Inbox', order: 2, name: 'Inbox', icon: 'bell', action: () => calls.push('inbox') },
      { id: 'Own', order: 1, component: OwnItem },
      { id: 'Payroll', name: 'Payroll', requiredPolicy: 'Payroll' },
    ]);
    await theme.settle();
    must(inOrder(theme.control('Own item'), theme.control('Inbox')), 'show nav items by order');
    must(!theme.control('Payroll'), 'hide nav items that are not permitted');
    await theme.press('Inbox');
    must(calls.join() === 'inbox', "run a nav item's action once");
  },

  'the language can be switched, before signing in too': async (theme) => {
    await theme.go('/account');
    must(theme.control('English'), 'offer the language switch in the account layout');
    await theme.go('/');
    await theme.expand('English');
    await theme.press('Suomi');
    must(theme.get(SessionStateService).getLanguage() === 'fi', 'set the language that is chosen');
  },

  'the colour mode can be chosen': async (theme) => {
    await theme.expand('Colour mode');
    await theme.press('Dark');
    must(theme.get(ColorModeService).mode() === 'dark', 'set the colour mode that is chosen');
  },

  'the user menu shows what is contributed, and signs out': async (theme) => {
    theme.get(UserMenuService).addItems([{ id: 'Own', component: OwnItem }]);
    theme
      .get(MenuService)
      .get(StandardMenus.User)
      .add([{ name: 'Shop::Orders', path: '/orders' }]);
    await theme.settle();
    await theme.expand('sample-user');
    must(theme.control('Own item'), 'show the items of UserMenuService');
    must(theme.control('All orders'), 'show the links of the User menu');
    await theme.press('Sign out');
    must(theme.get(Happenings).calls.join() === 'logout', 'sign out through AuthService');
  },

  'an anonymous visitor can sign in': async (theme) => {
    await theme.get(AbpTestingController).update({ currentUser: null });
    await theme.settle();
    must(!theme.control('sample-user'), 'drop the user menu after signing out');
    await theme.press('Sign in');
    must(theme.get(Happenings).calls.join() === 'login', 'sign in through AuthService');
  },
};
