import {
  EnvironmentProviders,
  Injectable,
  Injector,
  effect,
  inject,
  provideEnvironmentInitializer,
  runInInjectionContext,
  signal,
  untracked,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ConfigurationLoader } from '../configuration/configuration-loader';
import { Policies } from '../permissions/policies';
import { Contribution } from '../registry/item-registry';
import { ProblemReporter } from '../state/problem-reporter';
import { StateFactory } from '../state/state';
import { Menu } from './menu';
import { MenuContributor, createEditor } from './menu-contributor';
import { MenuRoute, StandardMenus } from './menu-route';
import { MenuService } from './menu.service';

/**
 * Registers a contributor to a menu. Contributors run in the order of their providers once the
 * configuration is there, and again from scratch whenever it, the language or an answer of
 * `isGranted` changes.
 */
export function provideMenuContributor(
  contributor: MenuContributor,
  menuName: string = StandardMenus.Main,
): EnvironmentProviders {
  return provideEnvironmentInitializer(() =>
    inject(MenuContributors).register(menuName, { contributor, injector: inject(Injector) }),
  );
}

interface Registration {
  contributor: MenuContributor;
  injector: Injector;
}

@Injectable({ providedIn: 'root' })
class MenuContributors {
  readonly #injector = inject(Injector);
  readonly #loader = inject(ConfigurationLoader);
  readonly #policies = inject(Policies);
  readonly #problems = inject(ProblemReporter);
  readonly #byMenu = new Map<string, readonly Registration[]>();
  readonly #turns = new Map<string, symbol>();
  /** What `isGranted` has first told a contributor, by expression. */
  readonly #told = signal<ReadonlyMap<string, boolean>>(new Map());

  constructor() {
    const runAll = () => {
      this.#told.set(new Map());
      this.#byMenu.forEach((_, name) => this.#run(name));
    };
    inject(StateFactory)
      .changes(() => this.#loader.loaded() && this.#loader.state())
      .pipe(takeUntilDestroyed())
      .subscribe(runAll);
    // An app's own `PermissionService` may answer later, or change its mind.
    effect(() => {
      const isOutdated = [...this.#told()].some(
        ([expression, answer]) => this.#policies.isGranted(expression) !== answer,
      );
      if (isOutdated) untracked(runAll);
    });
  }

  register(menuName: string, registration: Registration): void {
    this.#byMenu.set(menuName, [...(this.#byMenu.get(menuName) ?? []), registration]);
    if (this.#loader.loaded()) this.#run(menuName);
  }

  #run(menuName: string): void {
    const menu = this.#injector.get(MenuService).get(menuName);
    menu.track(this.#contribute(menu));
  }

  #tell(expression: string): boolean {
    const answer = this.#policies.isGranted(expression);
    if (!this.#told().has(expression))
      this.#told.set(new Map(this.#told()).set(expression, answer));
    return answer;
  }

  async #contribute(menu: Menu): Promise<void> {
    const turn = Symbol();
    this.#turns.set(menu.name, turn);
    const changes: Contribution<string, MenuRoute>[] = [];
    const isGranted = (expression: string) => untracked(() => this.#tell(expression));

    for (const { contributor, injector } of this.#byMenu.get(menu.name) ?? []) {
      const draft = menu.registry.draft();
      changes.forEach((change) => change(draft));
      const own: typeof changes = [];
      const context = { menu: createEditor(menu, draft, own), injector, isGranted };
      try {
        await runInInjectionContext(injector, () => contributor(context));
        changes.push(...own);
      } catch (error) {
        this.#problems.report(`A contributor to the "${menu.name}" menu failed.`, error);
      }
      if (this.#turns.get(menu.name) !== turn) return;
    }
    menu.registry.setContributions(changes);
  }
}
