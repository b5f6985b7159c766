import {
  Component,
  Injector,
  WritableSignal,
  booleanAttribute,
  computed,
  inject,
  input,
  signal,
} from '@angular/core';
import { RoutesService } from '@pergola/core';
import { BreadcrumbComponent } from '@pergola/theme-shared';
import { watchPagePart } from './page-part';
import { PageParts } from './page-render-strategy';
import { PageToolbarComponent } from './page-toolbar.component';
import { injectToolbar } from './toolbar-actions';

/** A page's header, with title, breadcrumb and toolbar, above its content. */
@Component({
  selector: 'abp-page',
  imports: [BreadcrumbComponent, PageToolbarComponent],
  templateUrl: './page.component.html',
  // Written as a plain attribute, the title would also be the whole page's tooltip.
  host: { '[attr.title]': 'null' },
  // Not OnPush: an app's component in the toolbar may rely on being checked whenever the app is.
})
export class PageComponent {
  readonly #trail = inject(RoutesService).activeTrail;

  /** The heading. It also names the last crumb of a page that has no menu item. */
  readonly title = input<string | null>();
  /** Shows the breadcrumb; true by default. */
  readonly breadcrumb = input(true, { transform: booleanAttribute });
  /** Names the last crumb, even where the page has a menu item. */
  readonly breadcrumbText = input<string>();
  /** The record for the toolbar's actions. Leave it out for a page without a toolbar. */
  readonly toolbar = input<unknown>();

  /** Lets a theme's render strategy find out which routed page this belongs to. */
  readonly ɵinjector: Injector = inject(Injector);

  /** The containers inside, which sign in here. Content queries would add 2 kB to every app. */
  readonly ɵcontainers: WritableSignal<readonly { part: PageParts }[]> = signal([]);

  protected readonly ownTitle = (): boolean => this.#hasContainer(PageParts.title);
  protected readonly ownBreadcrumb = (): boolean => this.#hasContainer(PageParts.breadcrumb);
  protected readonly ownToolbar = (): boolean => this.#hasContainer(PageParts.toolbar);

  readonly #actions = injectToolbar(this.toolbar);

  protected readonly showsTitle = watchPagePart(
    part(PageParts.title, () => this.ownTitle() || this.title()),
    this.title,
  );
  readonly #allowsBreadcrumb = watchPagePart(
    part(PageParts.breadcrumb, () => this.ownBreadcrumb() || this.breadcrumb()),
    () => (this.ownBreadcrumb() ? undefined : this),
  );
  readonly #allowsToolbar = watchPagePart(
    part(PageParts.toolbar, () => this.ownToolbar() || this.toolbar() !== undefined),
    this.toolbar,
  );

  #hasContainer(part: PageParts): boolean {
    return this.ɵcontainers().some((container) => container.part === part);
  }

  protected showsBreadcrumb(): boolean {
    return this.#allowsBreadcrumb() && (this.ownBreadcrumb() || this.#trail().length > 0);
  }

  protected showsToolbar(): boolean {
    return this.#allowsToolbar() && (this.ownToolbar() || this.#actions.visible().length > 0);
  }
}

function part(type: PageParts, exists: () => unknown) {
  return computed(() => (exists() ? type : undefined));
}
