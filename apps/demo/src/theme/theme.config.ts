import {
  EnvironmentProviders,
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
} from '@angular/core';
import { eThemeSharedRouteNames, provideMenuContributor, RoutesService } from '@pergola/core';
import { provideThemeBasicConfig } from '@pergola/theme-basic';
import { ColorModeService, NavItemsService } from '@pergola/theme-shared';
import { provideCommandPalette, provideCommands } from '@pergola/theme-shared/command-palette';
import { provideThemeSidebarConfig } from '@pergola/theme-sidebar';
import { SampleTheme, currentTheme } from './sample-theme';
import { ThemeSwitchComponent } from './theme-switch.component';

/** The chosen theme, the ways to change it, and the groups of the side menu. */
export function provideSampleTheme(): EnvironmentProviders {
  const basic = currentTheme(document) === 'basic';
  return makeEnvironmentProviders([
    basic ? provideThemeBasicConfig() : provideThemeSidebarConfig(),
    provideCommandPalette(),
    provideCommands([
      {
        id: 'Sample.SwitchTheme',
        text: '::Theme:Use',
        icon: 'fas fa-swatchbook',
        keywords: ['::Theme:sidebar', '::Theme:basic'],
        action: () => inject(SampleTheme).use(basic ? 'sidebar' : 'basic'),
      },
      {
        id: 'Sample.ToggleMode',
        text: '::Theme:ToggleMode',
        icon: 'fas fa-circle-half-stroke',
        action: () => {
          const colors = inject(ColorModeService);
          colors.setMode(colors.resolved() === 'dark' ? 'light' : 'dark');
        },
      },
    ]),
    provideMenuContributor(({ menu }) => {
      menu.addGroup({ name: '::Overview', order: 0 });
      menu.add([
        {
          name: '::Theme',
          path: '/theme',
          iconClass: 'fas fa-palette',
          order: 90,
          group: '::Manage',
        },
      ]);
    }),
    provideEnvironmentInitializer(() => {
      inject(SampleTheme);
      inject(NavItemsService).addItems([
        { id: 'Sample.Theme', order: 50, component: ThemeSwitchComponent },
      ]);
      const routes = inject(RoutesService);
      for (const name of ['::Shell', '::Pages', '::Gallery'])
        routes.patch(name, { group: '::Examples' });
      routes.patch(eThemeSharedRouteNames.Administration, { group: '::Manage' });
    }),
  ]);
}
