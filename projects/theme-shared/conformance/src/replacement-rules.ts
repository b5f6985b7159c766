import { Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { ReplaceableComponentsService, RoutesService } from '@pergola/core';
import { PageAlertService, eThemeComponents } from '@pergola/theme-shared/shell';
import { Happenings, Rules, ThemeDriver, must } from './theme-driver';

@Component({ selector: 'abp-conformance-part', template: '' })
class OwnPart {}

@Component({
  selector: 'abp-conformance-layout',
  imports: [RouterOutlet],
  template: '<main><router-outlet /></main>',
})
class OwnLayout {}

/** Each part, with a name that only the theme's own version shows. */
const PARTS = [
  [eThemeComponents.Logo, 'Sample shop'],
  [eThemeComponents.Routes, 'Stock'],
  [eThemeComponents.NavItems, 'English'],
  [eThemeComponents.Languages, 'English'],
  [eThemeComponents.ColorMode, 'Colour mode'],
  [eThemeComponents.CurrentUser, 'sample-user'],
  [eThemeComponents.PageAlertContainer, 'Order 7 is late'],
] as const;

const LAYOUTS = [
  [eThemeComponents.ApplicationLayout, '/'],
  [eThemeComponents.AccountLayout, '/account'],
  [eThemeComponents.EmptyLayout, '/empty'],
] as const;

function shows(theme: ThemeDriver, name: string): boolean {
  return !!(theme.control(name) ?? theme.root.textContent?.includes(name));
}

export const REPLACEMENT_RULES: Rules = {
  'each part can be replaced while the app runs': async (theme) => {
    const components = theme.get(ReplaceableComponentsService);
    theme.get(RoutesService).add([{ name: 'Stock', path: '/stock' }]);
    theme.get(PageAlertService).show({ type: 'info', message: 'Order 7 is late' });
    for (const [key, name] of PARTS) {
      components.add({ key, component: OwnPart });
      await theme.settle();
      must(
        theme.all('abp-conformance-part').length && !shows(theme, name),
        `show the replacement for ${key} instead of its own part`,
      );
      components.remove(key);
      await theme.settle();
      must(shows(theme, name), `show its own part for ${key} when there is no replacement`);
    }
    must(theme.get(Happenings).pagesMade === 1, 'keep the page while parts are replaced');
  },

  'each layout can be replaced, and keeps its page': async (theme) => {
    const components = theme.get(ReplaceableComponentsService);
    for (const [key, url] of LAYOUTS) {
      await theme.go(url);
      const [page] = theme.all('abp-conformance-page');
      components.add({ key, component: OwnLayout });
      await theme.settle();
      must(page?.closest('abp-conformance-layout'), `give way to a replacement for ${key}`);
      components.remove(key);
      await theme.settle();
      must(
        page.isConnected && page.closest('#abp-main'),
        `register ${key} as a default, with provideTheme`,
      );
    }
  },
};
