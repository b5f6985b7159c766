import {
  EnvironmentProviders,
  ErrorHandler,
  Injector,
  effect,
  inject,
  provideEnvironmentInitializer,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import { Branding } from './branding';
import { BrandingService } from './branding.service';

/**
 * Brands the app under any theme. A function runs in an injection context, and again when a signal
 * that it reads changes, such as a tenant's settings. If its result is not valid, that goes to the
 * `ErrorHandler` and the app has the theme's own look, not that of the tenant before.
 */
export function provideBranding(branding: Branding | (() => Branding)): EnvironmentProviders {
  return provideEnvironmentInitializer(() => {
    const service = inject(BrandingService);
    if (typeof branding !== 'function') return service.provide(branding);

    const injector = inject(Injector);
    effect(() => {
      try {
        service.provide(runInInjectionContext(injector, branding));
      } catch (error) {
        service.provide({});
        untracked(() => injector.get(ErrorHandler).handleError(error));
      }
    });
  });
}
