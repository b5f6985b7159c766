import {
  EnvironmentProviders,
  inject,
  makeEnvironmentProviders,
  provideAppInitializer,
} from '@angular/core';
import {
  ConfigStateService,
  RoutesService,
  eThemeSharedRouteNames,
  provideAbpCoreChild,
} from '@pergola/core';
import { SettingTabsService } from './setting-tabs.service';
import { MENU_TEXTS } from './texts/menu-texts';

/** The name of this module's menu item. */
export enum eSettingManagementRouteNames {
  /** The item that opens the settings page. */
  Settings = 'AbpSettingManagement::Settings',
}

/** The names of this module's tabs. The enum's own name is spelled as ABP spells it. */
export enum eSettingManamagementSettingTabNames {
  /** The mail server and the sender. */
  EmailSettingGroup = 'AbpSettingManagement::Menu:Emailing',
  /** The time zone in which times show. */
  TimeZone = 'AbpSettingManagement::Menu:TimeZone',
  /** What a password must be like. */
  Passwords = 'Pergola::Settings:Passwords',
  /** When wrong passwords lock an account, and for how long. */
  Lockout = 'Pergola::Settings:Lockout',
  /** What signing in requires, and whether users may change their name and address. */
  SignIn = 'Pergola::Settings:SignIn',
  /** When a user who does nothing is signed out. */
  Idle = 'Pergola::Settings:Idle',
}

const IDENTITY_POLICY = 'AbpIdentity.SettingManagement';

const TABS = [
  ['EmailSettingGroup', 'SettingManagement.Emailing', 'fa-envelope'],
  ['TimeZone', 'SettingManagement.TimeZone', 'fa-globe'],
  ['Passwords', IDENTITY_POLICY, 'fa-key'],
  ['Lockout', IDENTITY_POLICY, 'fa-lock'],
  ['SignIn', IDENTITY_POLICY, 'fa-user-check'],
  ['Idle', IDENTITY_POLICY, 'fa-hourglass-half'],
] as const;

/**
 * Adds the built-in tabs, and Settings to the Administration menu of a user who sees any tab. The
 * page is expected under `/setting-management`.
 */
export function provideSettingManagementConfig(): EnvironmentProviders {
  return makeEnvironmentProviders([
    provideAbpCoreChild({ localizations: MENU_TEXTS }),
    provideAppInitializer(() => {
      const config = inject(ConfigStateService);
      const tabs = inject(SettingTabsService);
      tabs.add(
        TABS.map(([tab, requiredPolicy, icon], index) => ({
          name: eSettingManamagementSettingTabNames[tab],
          requiredPolicy,
          iconClass: `fas ${icon}`,
          order: 100 + index,
          loadComponent: async () =>
            (await import('@pergola/setting-management/tabs')).ɵTAB_COMPONENTS[tab],
        })),
      );
      inject(RoutesService).add([
        {
          name: eSettingManagementRouteNames.Settings,
          parentName: eThemeSharedRouteNames.Administration,
          path: '/setting-management',
          iconClass: 'fas fa-gear',
          order: 100,
          visible: () =>
            tabs.visible.length > 0 &&
            config.getFeature('SettingManagement.Enable')?.toLowerCase() !== 'false',
        },
      ]);
    }),
  ]);
}
