import {
  DOCUMENT,
  DestroyRef,
  EnvironmentInjector,
  Injectable,
  Injector,
  LOCALE_ID,
  NgZone,
  PendingTasks,
  afterEveryRender,
  inject,
  signal,
} from '@angular/core';
import { ChildrenOutletContexts, Router } from '@angular/router';
import { LocalizationService } from '../localization/localization.service';
import { CORE_OPTIONS } from '../options/core-options';
import { SessionStateService } from '../session/session-state.service';
import { ProblemReporter } from '../state/problem-reporter';
import { LocaleData } from '../translations/locale-data';
import type { PageLocale } from './page-locale';
import { RootLocale } from './root-locale';

/** Makes `LOCALE_ID` follow the language, in an app that has a `registerLocaleFn`. */
@Injectable({ providedIn: 'root' })
export class AngularLocale {
  #pages?: PageLocale;

  /** False while a new page would not yet get its locale. */
  readonly ready = signal(true);

  constructor() {
    const { registerLocaleFn } = inject(CORE_OPTIONS);
    if (!registerLocaleFn) return;
    const problems = inject(ProblemReporter);
    const data = inject(LocaleData);
    const parts = {
      registerLocaleFn,
      tokens: { LOCALE_ID, EnvironmentInjector },
      root: inject(RootLocale),
      localization: inject(LocalizationService),
      session: inject(SessionStateService),
      injector: inject(EnvironmentInjector),
      contexts: inject(ChildrenOutletContexts),
      router: inject(Router),
      document: inject(DOCUMENT),
      destroyRef: inject(DestroyRef),
      tasks: inject(PendingTasks),
      zone: inject(NgZone),
    };
    parts.root.current = () => data.idOf(parts.localization.language());
    // A kept page may return in another language.
    afterEveryRender(() => this.#pages?.refresh());

    this.ready.set(false);
    void import('./page-locale')
      .then(({ PageLocale }) => {
        if (!parts.destroyRef.destroyed) this.#pages = new PageLocale(parts);
      })
      .catch((error: unknown) => problems.report('LOCALE_ID cannot follow the language.', error))
      .then(() => this.ready.set(true))
      .finally(parts.tasks.add());
  }

  /** An injector for a layout, through which its pages get the current locale. */
  forLayout(parent: Injector): Injector {
    return this.#pages?.createInjector(parent) ?? parent;
  }
}
