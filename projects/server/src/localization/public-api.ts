export { LocalizationModule } from './localization.module';
export { type LocalizationOptions, Localizer, type ResourceTexts } from './localizer';
export type { LocalizationResource } from './resources';
