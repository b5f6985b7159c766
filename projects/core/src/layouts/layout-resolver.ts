import { Injectable, Type, inject } from '@angular/core';
import { ActivatedRouteSnapshot, PRIMARY_OUTLET, RouterStateSnapshot } from '@angular/router';
import { RoutesService } from '../menus/routes.service';
import { ReplaceableComponentsService } from '../replacement/replaceable-components.service';
import { CORE_OPTIONS } from '../options/core-options';
import { ProblemReporter } from '../state/problem-reporter';
import { DEFAULT_DYNAMIC_LAYOUTS } from '../routing/layout-type';
import { RouterOutletComponent } from './router-outlet.component';

/** Finds the layout component for a page. */
@Injectable({ providedIn: 'root' })
export class LayoutResolver {
  readonly #routes = inject(RoutesService);
  readonly #components = inject(ReplaceableComponentsService);
  readonly #problems = inject(ProblemReporter);
  readonly #customKeys = inject(CORE_OPTIONS).dynamicLayouts;

  /** The deepest `data.layout` wins, then the nearest menu item with a `layout`. */
  resolve(state: RouterStateSnapshot, defaultLayout: string): Type<unknown> | 'loading' {
    const fromMenu = this.#routes.trailOf(state.url).filter((item) => item.layout);
    const name = declaredLayout(state.root) ?? fromMenu.at(-1)?.layout ?? defaultLayout;
    const key = this.#customKeys?.get(name) ?? DEFAULT_DYNAMIC_LAYOUTS.get(name) ?? name;
    const component = this.#components.resolve(key);
    if (!component && !DEFAULT_DYNAMIC_LAYOUTS.has(name)) {
      this.#problems.reportOnce(`The layout "${name}" has no component under the key "${key}".`);
    }
    return component ?? RouterOutletComponent;
  }
}

function declaredLayout(route: ActivatedRouteSnapshot | undefined): string | undefined {
  const child = route?.children.find(({ outlet }) => outlet === PRIMARY_OUTLET);
  return route && (declaredLayout(child) ?? route.data['layout']);
}
