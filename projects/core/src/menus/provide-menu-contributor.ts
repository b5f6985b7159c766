import {
  EnvironmentProviders,
  Injectable,
  Injector,
  inject,
  provideEnvironmentInitializer,
  runInInjectionContext,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ConfigurationLoader } from '../configuration/configuration-loader';
import { PermissionService } from '../permissions/permission.service';
import { Contribution } from '../registry/item-registry';
import { ProblemReporter } from '../state/problem-reporter';
import { StateFactory } from '../state/state';
import { Menu } from './menu';
import { MenuContributor, createEditor } from './menu-contributor';
import { MenuRoute, StandardMenus } from './menu-route';
import { MenuService } from './menu.service';

/**
 * Registers a contributor to a menu. Contributors run in the order of their providers once the
 * configuration is there, and again from scratch whenever it or the language changes.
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
  private readonly injector = inject(Injector);
  private readonly loader = inject(ConfigurationLoader);
  private readonly permissions = inject(PermissionService);
  private readonly problems = inject(ProblemReporter);
  private readonly byMenu = new Map<string, readonly Registration[]>();
  private readonly turns = new Map<string, symbol>();

  constructor() {
    inject(StateFactory)
      .changes(() => this.loader.loaded() && this.loader.state())
      .pipe(takeUntilDestroyed())
      .subscribe(() => this.byMenu.forEach((_, name) => this.run(name)));
  }

  register(menuName: string, registration: Registration): void {
    this.byMenu.set(menuName, [...(this.byMenu.get(menuName) ?? []), registration]);
    if (this.loader.loaded()) this.run(menuName);
  }

  private run(menuName: string): void {
    const menu = this.injector.get(MenuService).get(menuName);
    menu.track(this.contribute(menu));
  }

  private async contribute(menu: Menu): Promise<void> {
    const turn = Symbol();
    this.turns.set(menu.name, turn);
    const changes: Contribution<string, MenuRoute>[] = [];
    const isGranted = (expression: string) => this.permissions.getGrantedPolicy(expression);

    for (const { contributor, injector } of this.byMenu.get(menu.name) ?? []) {
      const draft = menu.registry.draft();
      changes.forEach((change) => change(draft));
      const own: typeof changes = [];
      const context = { menu: createEditor(menu, draft, own), injector, isGranted };
      try {
        await runInInjectionContext(injector, () => contributor(context));
        changes.push(...own);
      } catch (error) {
        this.problems.report(`A contributor to the "${menu.name}" menu failed.`, error);
      }
      if (this.turns.get(menu.name) !== turn) return;
    }
    menu.registry.setContributions(changes);
  }
}
