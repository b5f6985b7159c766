import { DOCUMENT, Injectable, inject } from '@angular/core';
import { AbpLocalStorageService } from '@pergola/core';
import { Branding, BrandingService } from '@pergola/theme-shared/branding';

export const THEMES = ['sidebar', 'basic'] as const;
export type ThemeName = (typeof THEMES)[number];

/** The theme whose stylesheet index.html has picked. */
export function currentTheme(document: Document): ThemeName {
  return (
    THEMES.find((name) => name === document.documentElement.dataset['sampleTheme']) ?? 'sidebar'
  );
}

/** Keeps the visitor's theme and branding in the browser. */
@Injectable({ providedIn: 'root' })
export class SampleTheme {
  private readonly document = inject(DOCUMENT);
  private readonly storage = inject(AbpLocalStorageService);
  private readonly service = inject(BrandingService);

  readonly name = currentTheme(this.document);
  readonly branding = this.service.branding;

  constructor() {
    try {
      this.service.update(JSON.parse(this.storage.getItem('sampleBranding') ?? '{}'));
    } catch {
      this.reset();
    }
  }

  /** A theme is a provider and a stylesheet, so the app starts again, at the same URL. */
  use(name: ThemeName): void {
    if (name === this.name) return;
    this.storage.setItem('sampleTheme', name);
    this.document.location.reload();
  }

  brand(changes: Branding): void {
    this.service.update(changes);
    this.storage.setItem('sampleBranding', JSON.stringify(this.branding()));
  }

  reset(): void {
    this.service.reset();
    this.storage.removeItem('sampleBranding');
  }
}
