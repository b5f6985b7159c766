import { EnvironmentService, RoutesService } from '@pergola/core';
import { PageAlertService } from '@pergola/theme-shared/shell';
import { Rules, must } from './theme-driver';

export const LAYOUT_RULES: Rules = {
  'each layout shows the page in one main landmark': async (theme) => {
    for (const url of ['/', '/account', '/empty']) {
      await theme.go(url);
      must(theme.all('main').length === 1, `have exactly one <main> at ${url}`);
      must(
        theme.all('main#abp-main abp-conformance-page').length === 1,
        `show the page at ${url} inside <main id="abp-main">`,
      );
    }
  },

  'only the application layout has the menu': async (theme) => {
    theme.get(RoutesService).add([{ name: 'Stock', path: '/stock' }]);
    await theme.settle();
    must(theme.control('Stock'), 'show the menu in the application layout');
    for (const url of ['/account', '/empty']) {
      await theme.go(url);
      must(!theme.control('Stock'), `leave the menu out at ${url}`);
    }
  },

  'the first tab stop skips to the page': async (theme) => {
    const [first] = theme.all('a[href], button, input, select', theme.root);
    must(first && first === theme.control('Skip to content'), 'start with <abp-skip-link />');
    await theme.press('Skip to content');
    must(theme.document.activeElement?.matches('main'), 'let the skip link focus <main>');
  },

  'the name and the logo follow the environment': async (theme) => {
    must(
      theme.control('Sample shop')?.getAttribute('href') === '/',
      "link the app's name to the home page",
    );
    theme
      .get(EnvironmentService)
      .setState({ application: { name: 'Other shop', logoUrl: 'data:,logo' } });
    await theme.settle();
    must(theme.all('img[src="data:,logo"]').length, 'show application.logoUrl once it is set');
    must(theme.control('Other shop'), 'name the logo after the app');
  },

  'alerts show as text, and can be dismissed': async (theme) => {
    const alerts = theme.get(PageAlertService);
    const shown = () =>
      theme
        .all('[role=alert]')
        .find((alert) => alert.textContent?.includes('Order <b>7</b> is late'));
    for (const url of ['/', '/account']) {
      await theme.go(url);
      alerts.show({
        type: 'warning',
        message: 'Shop::Late',
        messageLocalizationParams: ['<b>7</b>'],
      });
      await theme.settle();
      must(shown(), `show a page alert at ${url}, localized and as text, with role="alert"`);
      await theme.press('Close', shown());
      must(!shown() && !alerts.alerts().length, 'remove an alert that is dismissed');
    }
  },
};
