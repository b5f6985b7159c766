import {
  APP_BOOTSTRAP_LISTENER,
  DOCUMENT,
  EnvironmentProviders,
  Type,
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
} from '@angular/core';
import { ReplaceableComponentsService, RoutesService } from '@pergola/core';
import { fetchMenuIcons } from '../menu/fetch-menu-icons';
import { provideAbpThemeShared } from '../provide-theme-shared';

/** The replacement keys that every theme answers to. */
export enum eThemeComponents {
  /** The frame of ordinary pages, with the menu. */
  ApplicationLayout = 'Theme.ApplicationLayoutComponent',
  /** The frame of the sign-in pages. */
  AccountLayout = 'Theme.AccountLayoutComponent',
  /** The frame of pages that show nothing else. */
  EmptyLayout = 'Theme.EmptyLayoutComponent',
  /** The app's logo and name. */
  Logo = 'Theme.LogoComponent',
  /** The main menu. */
  Routes = 'Theme.RoutesComponent',
  /** The row of items at the end of the top bar. */
  NavItems = 'Theme.NavItemsComponent',
  /** The signed-in user's menu, or the sign-in button. */
  CurrentUser = 'Theme.CurrentUserComponent',
  /** The language menu. */
  Languages = 'Theme.LanguagesComponent',
  /** The choice of light or dark. */
  ColorMode = 'Theme.ColorModeComponent',
  /** The alerts above the page. */
  PageAlertContainer = 'Theme.PageAlertContainerComponent',
  /** Below the page. It is empty until the app gives it a component. */
  Footer = 'Theme.FooterComponent',
  /** The palette's button, once the app has `provideCommandPalette`. */
  CommandPalette = 'Theme.CommandPaletteComponent',
}

/** The components that a theme brings. */
export interface ThemeDefinition {
  /** The frames around pages. Each has a `<router-outlet>`. */
  layouts: Record<'application' | 'account' | 'empty', Type<unknown>>;
  /** The nav items that every theme has. */
  navItems: Record<'languages' | 'colorMode' | 'currentUser', Type<unknown>>;
}

/** Registers a theme's components as defaults, which an app's replacements win over. */
export function provideTheme({ layouts, navItems }: ThemeDefinition): EnvironmentProviders {
  const defaults = {
    [eThemeComponents.ApplicationLayout]: layouts.application,
    [eThemeComponents.AccountLayout]: layouts.account,
    [eThemeComponents.EmptyLayout]: layouts.empty,
    [eThemeComponents.Languages]: navItems.languages,
    [eThemeComponents.ColorMode]: navItems.colorMode,
    [eThemeComponents.CurrentUser]: navItems.currentUser,
  };
  return makeEnvironmentProviders([
    provideAbpThemeShared(),
    provideEnvironmentInitializer(() => {
      const components = inject(ReplaceableComponentsService);
      for (const [key, component] of Object.entries(defaults)) {
        components.addDefault({ key, component });
      }
    }),
    {
      provide: APP_BOOTSTRAP_LISTENER,
      multi: true,
      useFactory: () => {
        const [document, routes] = [inject(DOCUMENT), inject(RoutesService)];
        return () => fetchMenuIcons(document, routes.visible);
      },
    },
  ]);
}
