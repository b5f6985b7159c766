import { Location } from '@angular/common';
import { HttpClient, HttpContext } from '@angular/common/http';
import {
  DOCUMENT,
  DestroyRef,
  Injectable,
  Injector,
  inject,
  runInInjectionContext,
  signal,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Router } from '@angular/router';
import { Observable } from 'rxjs';
import { AngularLocale } from '../angular-locale/angular-locale';
import { AuthService } from '../auth/auth.service';
import { ConfigurationLoader } from '../configuration/configuration-loader';
import { EnvironmentService } from '../environment/environment.service';
import { IS_EXTERNAL_REQUEST } from '../http/api.interceptor';
import { NavigationState } from '../routing/navigation-state';
import { LocalizationService } from '../localization/localization.service';
import { addRouterDataRoutes } from '../menus/router-data-routes';
import { SessionStateService } from '../session/session-state.service';
import { ProblemReporter } from '../state/problem-reporter';
import { TenantResolver } from '../tenancy/tenant-resolver';

/** Starts the shell, and from then on keeps it in step with the session. */
@Injectable({ providedIn: 'root' })
export class Startup {
  readonly #injector = inject(Injector);
  readonly #destroyRef = inject(DestroyRef);
  readonly #root = inject(DOCUMENT).documentElement;
  readonly #loader = inject(ConfigurationLoader);
  readonly #session = inject(SessionStateService);
  readonly #localization = inject(LocalizationService);
  readonly #problems = inject(ProblemReporter);
  #attempt?: Promise<void>;

  readonly failure = signal<{ error: unknown } | null>(null);
  readonly busy = signal(false);

  /** Never rejects: after a failure the app still renders, to show the error view. */
  start(): Promise<void> {
    if (!this.#attempt) {
      this.#injector.get(NavigationState);
      this.#injector.get(AngularLocale);
      runInInjectionContext(this.#injector, addRouterDataRoutes);
      // Until the language is known, the page keeps the one that it was served with.
      this.#attempt = this.#load().then(() => this.#followLanguage());
    }
    return this.#attempt;
  }

  /** Waits for any load under way, and tells whether there is a configuration. */
  async ready(): Promise<boolean> {
    await this.start();
    await this.#loader.settled();
    return !this.failure();
  }

  async retry(): Promise<void> {
    if (this.busy()) return;
    await (this.#attempt = this.#load());
    if (this.failure()) return;
    const url = this.#injector.get(Location).path(true);
    await this.#injector.get(Router).navigateByUrl(url, { replaceUrl: true });
  }

  async #load(): Promise<void> {
    this.busy.set(true);
    try {
      const environment = this.#injector.get(EnvironmentService);
      if (environment.getEnvironment().remoteEnv) {
        const { applyRemoteEnvironment } = await import('../environment/remote-environment');
        const context = new HttpContext().set(IS_EXTERNAL_REQUEST, true);
        await applyRemoteEnvironment(environment, this.#injector.get(HttpClient), context);
      }
      await this.#injector.get(TenantResolver).resolve();
      await this.#injector.get(AuthService).init();
      await this.#loader.loadAll();
      this.#followSession();
      this.failure.set(null);
    } catch (error) {
      this.#problems.report('The app could not start.', error);
      await this.#loader.loadLocalLanguage();
      this.failure.set({ error });
    }
    this.busy.set(false);
  }

  #followLanguage(): void {
    if (this.#destroyRef.destroyed) return;
    this.#listen(this.#localization.currentLang$, (language) => {
      this.#root.setAttribute('lang', language);
      this.#root.setAttribute('dir', this.#localization.direction());
    });
  }

  #followSession(): void {
    const report = (message: string) => (error: unknown) => this.#problems.report(message, error);
    this.#listen(this.#session.onLanguageChange$(), (language) => {
      if (language === this.#localization.language() && !this.#loader.busy) return;
      this.#loader.loadLanguage().catch(report(`Could not switch to "${language}".`));
    });
    this.#listen(this.#session.onTenantChange$(), () => {
      this.#loader.loadAll().catch(report("Could not load the tenant's configuration."));
    });
  }

  #listen<T>(source: Observable<T>, listener: (value: T) => void): void {
    source.pipe(takeUntilDestroyed(this.#destroyRef)).subscribe(listener);
  }
}
