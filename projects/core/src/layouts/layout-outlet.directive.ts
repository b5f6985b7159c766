import { Directive, effect, inject, input, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ChildrenOutletContexts, PRIMARY_OUTLET, ResolveEnd, Router } from '@angular/router';
import { filter, from, mergeMap, switchMap, takeUntil, tap } from 'rxjs';
import { AngularLocale } from '../angular-locale/angular-locale';
import { LayoutHost } from './layout-host';
import { LayoutResolver } from './layout-resolver';
import { NavigationState, endsNavigation } from '../routing/navigation-state';

/** Keeps the right layout around the routed page. */
@Directive({ selector: '[abpLayoutOutlet]' })
export class LayoutOutletDirective {
  readonly #router = inject(Router);
  readonly #resolver = inject(LayoutResolver);
  readonly #host = new LayoutHost();

  readonly defaultLayout = input.required<string>();

  constructor() {
    const navigation = inject(NavigationState);
    const locale = inject(AngularLocale);
    effect(() => {
      if (!navigation.ended() || !locale.ready()) return;
      const layout = this.#resolver.resolve(
        this.#router.routerState.snapshot,
        this.defaultLayout(),
      );
      if (layout !== 'loading') untracked(() => this.#host.show(layout));
    });
    this.#leaveLayoutWithItsPage();
  }

  /**
   * The router creates the next page right after it destroys or detaches the last. Dropping a layout
   * at that moment makes the page wait for its own layout, and so see that layout's providers.
   */
  #leaveLayoutWithItsPage(): void {
    const contexts = inject(ChildrenOutletContexts);
    const { events } = this.#router;
    events
      .pipe(
        filter((event) => event instanceof ResolveEnd),
        switchMap(({ state }) => {
          const outlet = contexts.getContext(PRIMARY_OUTLET)?.outlet;
          return from([outlet?.deactivateEvents, outlet?.detachEvents]).pipe(
            mergeMap((leaving) => leaving ?? []),
            takeUntil(events.pipe(filter(endsNavigation))),
            tap(() => {
              const next = this.#resolver.resolve(state, this.defaultLayout());
              if (next !== this.#host.current) this.#host.clear();
            }),
          );
        }),
        takeUntilDestroyed(),
      )
      .subscribe();
  }
}
