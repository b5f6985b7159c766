import { type DynamicModule, Global, Module } from '@nestjs/common';
import { provideServices } from '../dependency-injection/providers';
import {
  type SettingDefinition,
  settingDefinitions,
  Settings,
  type SettingsOptions,
  settingsOptions,
  SettingStore,
} from './settings';

const services = provideServices(Settings, SettingStore);

/** Provides `Settings`. */
@Global()
@Module({ providers: services, exports: services })
export class SettingsModule {
  /** Imports the module with options. */
  static forRoot(options: SettingsOptions): DynamicModule {
    return settingsOptions.fill(SettingsModule, options);
  }

  /** Defines a feature's settings. */
  static forFeature(...definitions: SettingDefinition[]): DynamicModule {
    return settingDefinitions.fill(SettingsModule, definitions);
  }
}
