import { Component, Injector, computed, inject, input } from '@angular/core';
import {
  INJECTOR_PIPE_DATA_TOKEN,
  LocalizationPipe,
  ReplaceableComponentsService,
  ɵOutletDirective,
} from '@pergola/core';
import { BadgeComponent } from '../menu/badge.component';
import { NavItem, NavItemOptions } from './nav-item';

/** For themes: renders one nav item or user-menu item. */
@Component({
  selector: 'abp-nav-item',
  imports: [BadgeComponent, LocalizationPipe, ɵOutletDirective],
  template: `
    @let it = item();
    @if (component(); as component) {
      <ng-container *abpOutlet="component; injector: itemInjector()" />
    } @else if (it.html && it.action) {
      <button
        type="button"
        class="abp-nav-html"
        [attr.aria-label]="(htmlLabel() | abpLocalization) || null"
        [innerHTML]="it.html"
        (click)="it.action()"
      ></button>
    } @else if (it.html) {
      <div class="abp-nav-html" [innerHTML]="it.html"></div>
    } @else if (it.textTemplate || it.icon || it.name) {
      <button type="button" [attr.class]="buttonClass()" (click)="it.action?.()">
        @if (it.textTemplate?.icon ?? it.icon; as icon) {
          <i [attr.class]="icon" aria-hidden="true"></i>
        }
        <span [attr.class]="it.textTemplate || !it.icon ? 'abp-label' : 'visually-hidden'">
          {{ it.textTemplate?.text ?? it.name | abpLocalization }}
        </span>
        @if (it.badge) {
          <abp-badge [badge]="it.badge" />
        }
      </button>
    }
  `,
  // Not OnPush: an app's component inside may rely on being checked whenever the app is.
})
export class NavItemComponent {
  readonly #injector = inject(Injector);
  readonly #components = inject(ReplaceableComponentsService);

  /** The item to render. */
  readonly item = input.required<NavItemOptions>();
  /** The classes of the button that a `textTemplate` or an `icon` makes. */
  readonly buttonClass = input('');

  protected readonly component = computed(() => {
    const { id, component, html, textTemplate } = this.item();
    if (component || html || textTemplate) return component;
    const registered = this.#components.resolve(String(id));
    return registered === 'loading' ? undefined : registered;
  });

  protected readonly itemInjector = computed(() =>
    Injector.create({
      parent: this.#injector,
      providers: [{ provide: INJECTOR_PIPE_DATA_TOKEN, useValue: new NavItem(this.item()) }],
    }),
  );

  /** A button needs a name, and markup that is only an icon gives it none. */
  protected readonly htmlLabel = computed(() => {
    const { html = '', name, id } = this.item();
    return html.replace(/<(script|style)[^]*?<\/\1>|<[^>]*>/gi, '').trim()
      ? null
      : (name ?? String(id ?? ''));
  });
}
