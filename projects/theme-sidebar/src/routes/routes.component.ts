import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterRenderEffect,
  computed,
  effect,
  inject,
  untracked,
  viewChildren,
} from '@angular/core';
import { LocalizationPipe, MenuRoute, RouteGroup, RoutesService } from '@pergola/core';
import { MenuExpansion, MenuItemComponent, PopupDirective } from '@pergola/theme-shared';
import { SidebarService } from '../sidebar/sidebar.service';
import { RailItemDirective } from './rail-item.directive';

/** The main menu: groups of items that unfold in place, or beside the rail. */
@Component({
  selector: 'abp-routes',
  imports: [
    LocalizationPipe,
    MenuItemComponent,
    NgTemplateOutlet,
    PopupDirective,
    RailItemDirective,
  ],
  templateUrl: './routes.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RoutesComponent {
  private readonly routes = inject(RoutesService);
  private readonly sidebar = inject(SidebarService);
  private readonly railItems = viewChildren(RailItemDirective);
  /** Names, so that a patch or a new badge does not close what the user has opened. */
  private readonly activeNames = computed(() =>
    JSON.stringify(this.routes.activeTrail().map(({ name }) => name)),
  );

  protected readonly branches = new MenuExpansion();
  protected readonly rail = computed(() => this.sidebar.mode() === 'rail');
  protected readonly groups = computed((): RouteGroup<MenuRoute>[] => {
    const items = this.routes.visibleItems();
    return (
      this.routes.groupedVisibleItems() ??
      (items.length ? [{ group: '', displayName: '', items }] : [])
    );
  });

  constructor() {
    const element: HTMLElement = inject(ElementRef).nativeElement;
    effect(() => {
      this.activeNames();
      const rail = this.rail();
      untracked(() => (rail ? this.branches.closeAll() : this.branches.revealActive()));
    });
    afterRenderEffect(() => {
      this.activeNames();
      this.rail();
      scrollToCurrent(element);
    });
  }

  protected initialOf(label: string): string | undefined {
    return [...label.trim()].at(0);
  }

  protected closeFlyout(): void {
    if (this.rail()) this.branches.closeAll();
  }

  protected placeItems(): void {
    if (this.rail()) this.railItems().forEach((item) => item.place());
  }
}

/** Not `scrollIntoView`, which would also move the point where the Tab key starts. */
function scrollToCurrent(menu: HTMLElement): void {
  const scroller = menu.querySelector('nav');
  const current = menu.querySelector('[aria-current]') ?? menu.querySelector('.active');
  if (!scroller || !current) return;
  const view = scroller.getBoundingClientRect();
  const { top, bottom } = current.getBoundingClientRect();
  if (top < view.top || bottom > view.bottom)
    scroller.scrollTop += top - view.top - view.height / 2;
}
