export { LocalizationModule } from './localization.module';
export { type LocalizationOptions, Localizer } from './localizer';
export type { LocalizationResource } from './resources';
