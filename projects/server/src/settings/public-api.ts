export { type SettingDefinition, Settings, type SettingsOptions, SettingStore } from './settings';
export { SettingsModule } from './settings.module';
