import { DOCUMENT, Injectable, Injector, computed, effect, inject } from '@angular/core';
import { RouterStateSnapshot, TitleStrategy } from '@angular/router';
import { EnvironmentService } from '../environment/environment.service';
import { RoutesService } from './routes.service';
import { CORE_OPTIONS } from '../options/core-options';
import { StateFactory } from '../state/state';
import { LocalizationService } from '../localization/localization.service';

/** Titles the tab `Page | App`, from the route's `title` or its menu item, in the current language. */
@Injectable({ providedIn: 'root' })
export class AbpTitleStrategy extends TitleStrategy {
  readonly #localization = inject(LocalizationService);
  readonly #environment = inject(EnvironmentService);
  readonly #injector = inject(Injector);
  readonly #withoutAppName = inject(CORE_OPTIONS).disableProjectNameInTitle;
  readonly #snapshot = inject(StateFactory).create<RouterStateSnapshot | null>(null);

  readonly #title = computed(() => {
    const snapshot = this.#snapshot();
    // The router injects this strategy, so the menu, which injects the router, is looked up late.
    const item = snapshot && this.#injector.get(RoutesService).trailOf(snapshot.url).at(-1);
    const page = (snapshot && this.buildTitle(snapshot)) ?? item?.displayName ?? item?.name;
    const app =
      page && this.#withoutAppName ? '' : this.#environment.getEnvironment().application?.name;
    const parts = [page, app].map((part) => this.#localization.instant(part));
    return [...new Set(parts)].filter(Boolean).join(' | ');
  });

  constructor() {
    super();
    const document = inject(DOCUMENT);
    const original = document.title;
    effect(() => (document.title = this.#title() || original));
  }

  override updateTitle(snapshot: RouterStateSnapshot): void {
    this.#snapshot.set(snapshot);
  }
}
