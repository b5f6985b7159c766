// Loaded on demand. It must import only types, or bundlers split the app's main chunk for it.
import type {
  DestroyRef,
  EnvironmentInjector,
  InjectOptions,
  Injector,
  LOCALE_ID,
  NgZone,
  PendingTasks,
  ProviderToken,
} from '@angular/core';
import type { ActivatedRoute, ChildrenOutletContexts, Router } from '@angular/router';
import type { LocalizationService } from '../localization/localization.service';
import type { SessionStateService } from '../session/session-state.service';
import { OpenPage, openPages } from './open-pages';
import { FormsCheck, PageInput } from './page-input';
import type { RootLocale } from './root-locale';

/** What `PageLocale` would inject, if it could import the tokens. */
export interface PageLocaleParts {
  /** That of `registerLocale` also brings a way to ask Angular's forms. */
  registerLocaleFn: ((culture: string) => unknown) & { ɵloadFormsCheck?(): Promise<FormsCheck> };
  tokens: { LOCALE_ID: typeof LOCALE_ID; EnvironmentInjector: typeof EnvironmentInjector };
  root: RootLocale;
  localization: LocalizationService;
  session: SessionStateService;
  injector: EnvironmentInjector;
  contexts: ChildrenOutletContexts;
  router: Router;
  document: Document;
  destroyRef: DestroyRef;
  tasks: PendingTasks;
  zone: NgZone;
}

/**
 * Gives each page the `LOCALE_ID` of the language that shows. Angular's pipes keep the locale that
 * they were created with, so a page that has asked for it is created anew for another language,
 * unless that could cost the user their input.
 */
export class PageLocale {
  /** For each page that has asked, the language that it has last been dealt with in. */
  readonly #languages = new WeakMap<ActivatedRoute, string>();
  readonly #input: PageInput;
  #busy = false;

  constructor(private readonly parts: PageLocaleParts) {
    this.#input = new PageInput(parts);
    const switches = parts.localization.languageChange$.subscribe(() => this.refresh());
    parts.destroyRef.onDestroy(() => switches.unsubscribe());
  }

  /** An injector that answers for `LOCALE_ID` afresh each time, unless the app provides its own. */
  createInjector(parent: Injector): Injector {
    return {
      get: (token: ProviderToken<unknown>, notFound?: unknown, options?: InjectOptions) => {
        const inherited = parent.get(token, notFound, options);
        // Angular asks only the components above at this point, so a string is one of theirs.
        if (token !== this.parts.tokens.LOCALE_ID || typeof inherited === 'string')
          return inherited;
        return this.#handOut() ?? inherited;
      },
    };
  }

  /** Brings the open page up to the language. */
  refresh(): void {
    if (this.#busy || !this.#outdatedPages().length) return;
    this.#busy = true;
    // After a render, code runs outside zone.js, which the new page may rely on.
    this.parts.zone.run(() =>
      this.parts.tasks.run(() => this.#recreate().finally(() => (this.#busy = false))),
    );
  }

  #handOut(): string | undefined {
    const { contexts, localization, root } = this.parts;
    const pages = openPages(contexts);
    if (this.#hasOwnProvider(pages.at(-1)?.context.injector)) return undefined;
    // Which of the nested pages asks is unknown, so each of them counts.
    for (const { route } of pages) {
      if (!this.#languages.has(route)) this.#languages.set(route, localization.language());
    }
    return root.current();
  }

  /** Whether a route from `injector` upwards, or else the app, provides `LOCALE_ID` itself. */
  #hasOwnProvider(injector: Injector | null | undefined): boolean {
    const { tokens, root, injector: rootInjector } = this.parts;
    if (!injector || injector === rootInjector) {
      rootInjector.get(tokens.LOCALE_ID);
      return !root.isUsed;
    }
    return (
      !!injector.get(tokens.LOCALE_ID, null, { self: true }) ||
      this.#hasOwnProvider(injector.get(tokens.EnvironmentInjector, null, { skipSelf: true }))
    );
  }

  /** The outermost page that is in another language, and those inside it. */
  #outdatedPages(): OpenPage[] {
    const { contexts, localization, router } = this.parts;
    if (router.currentNavigation()) return [];
    const language = localization.language();
    const pages = openPages(contexts);
    const first = pages.findIndex(
      ({ route }) => (this.#languages.get(route) ?? language) !== language,
    );
    return first < 0 ? [] : pages.slice(first);
  }

  async #recreate(): Promise<void> {
    await this.#input.prepare();
    const pages = this.#outdatedPages();
    if (!pages.length) return;
    const [{ context, outlet, route }] = pages;

    if (this.#input.mayBeUnsaved(route)) {
      // The page is left alone for this language: replacing it later would come as a surprise.
      const language = this.parts.localization.language();
      for (const page of pages) this.#languages.set(page.route, language);
      return;
    }
    for (const page of pages) {
      this.#languages.delete(page.route);
      this.#input.forget(page.route);
    }
    outlet.deactivate();
    context.attachRef = null;
    outlet.activateWith(route, context.injector);
  }
}
