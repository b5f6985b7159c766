import { TemplateRef, Type, computed, inject } from '@angular/core';
import { VisibilityFn, ɵItemRegistry, ɵItemVisibility, ɵStateFactory } from '@pergola/core';
import { Observable } from 'rxjs';

/** A tab of a page. It shows its `component`, else what `loadComponent` gives, else its `template`. */
export interface Tab {
  /** The tab's id, and its label: a text key or plain text. */
  name: string;
  /** The tab's content. */
  component?: Type<unknown>;
  /** Fetches the component when the tab first opens. */
  loadComponent?: () => Promise<Type<unknown>>;
  /** The tab's content, where it has no component. */
  template?: TemplateRef<unknown>;
  /** Lower comes first; the default is 1000. */
  order?: number;
  /** The classes of an icon before the label, such as `fas fa-book`. */
  iconClass?: string;
  /** A policy expression. */
  requiredPolicy?: string;
  /** Hides the tab from everyone. */
  invisible?: boolean;
  /** Hides it while this gives false. */
  visible?: VisibilityFn<Tab>;
}

/** Ordered tabs by name. A patch or a removal that comes before its tab applies on its arrival. */
export abstract class TabList {
  private readonly registry = new ɵItemRegistry<string, Tab>();
  private readonly visibility = new ɵItemVisibility(this.registry.items);
  private readonly shown = computed(() =>
    this.flat.filter((tab) => !tab.invisible && this.visibility.isVisible(tab)),
  );

  /** `visible` as an observable. */
  readonly visible$: Observable<Tab[]> = inject(ɵStateFactory).observe(this.shown);

  /** The tabs that the current user sees, by `order`. */
  get visible(): Tab[] {
    return this.shown();
  }

  /** Every tab, by `order`. */
  get flat(): Tab[] {
    return this.registry.items();
  }

  /** Adds tabs, replacing those with the same name. */
  add(tabs: readonly Tab[]): void {
    this.registry.add(tabs.map((tab) => [tab.name, tab]));
  }

  /** Changes a tab. */
  patch(name: string, props: Partial<Omit<Tab, 'name'>>): void {
    this.registry.patch(name, props);
  }

  /** Removes tabs by name. */
  remove(names: readonly string[]): void {
    this.registry.remove(names);
  }
}
