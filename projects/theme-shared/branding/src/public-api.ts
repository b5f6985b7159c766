export type { Branding } from './branding';
export { BrandingService } from './branding.service';
export * from './provide-branding';
