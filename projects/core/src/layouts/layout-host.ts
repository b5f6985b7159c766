import {
  ComponentRef,
  InjectionToken,
  Injector,
  Type,
  ViewContainerRef,
  inject,
} from '@angular/core';
import { ChildrenOutletContexts, PRIMARY_OUTLET } from '@angular/router';
import { AngularLocale } from '../angular-locale/angular-locale';

/** Lets a library put an injector of its own between a layout and what is above it. */
export const LAYOUT_INJECTOR = new InjectionToken<(parent: Injector) => Injector>(
  'LAYOUT_INJECTOR',
);

/** Swaps layouts around the routed page without constructing the page again. */
export class LayoutHost {
  readonly #contexts = inject(ChildrenOutletContexts);
  readonly #container = inject(ViewContainerRef);
  readonly #locale = inject(AngularLocale);
  readonly #wrapInjector = inject(LAYOUT_INJECTOR, { optional: true });
  #layout?: ComponentRef<unknown>;

  /** The layout that shows. */
  get current(): Type<unknown> | undefined {
    return this.#layout?.componentType;
  }

  /** Shows `component`, and moves the open page into it. */
  show(component: Type<unknown>): void {
    if (component === this.current) return;
    const context = this.#contexts.getOrCreateContext(PRIMARY_OUTLET);
    const page = context.outlet?.isActivated ? context.outlet.detach() : context.attachRef;
    this.clear();
    // A new outlet attaches what it finds here instead of creating the route's component.
    context.attachRef = page;
    const above = this.#locale.forLayout(this.#container.injector);
    const injector = this.#wrapInjector?.(above) ?? above;
    this.#layout = this.#container.createComponent(component, { injector });
  }

  clear(): void {
    this.#layout?.destroy();
    this.#layout = undefined;
  }
}
