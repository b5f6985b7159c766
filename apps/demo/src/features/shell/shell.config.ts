import { EnvironmentProviders } from '@angular/core';
import { provideMenuContributor } from '@pergola/core';

/** What this module adds to the shell. Its pages load on first use. */
export function provideShellFeature(): EnvironmentProviders {
  return provideMenuContributor(({ menu }) =>
    menu.add([
      {
        name: '::Shell',
        iconClass: 'fas fa-table-columns',
        order: 20,
        customData: { featured: true },
        children: [
          { name: '::Menu', path: '/shell/menu', iconClass: 'fas fa-sitemap' },
          { name: '::NavItems', path: '/shell/nav-items', iconClass: 'fas fa-grip' },
          { name: '::UserMenu', path: '/shell/user-menu', iconClass: 'fas fa-circle-user' },
          { name: '::Alerts', path: '/shell/alerts', iconClass: 'fas fa-bullhorn' },
          { name: '::Replacement', path: '/shell/replacement', iconClass: 'fas fa-puzzle-piece' },
          { name: '::Layouts', path: '/shell/layouts', iconClass: 'fas fa-layer-group' },
        ],
      },
    ]),
  );
}
