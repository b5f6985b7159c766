import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import {
  LocalizationPipe,
  MenuRoute,
  RoutesService,
  TreeNode,
  ɵOutletDirective,
} from '@pergola/core';
import { BadgeComponent } from './badge.component';
import { LinkDirective } from './link.directive';

/** For themes: one menu item, as a link or, where it has children, as a button that opens them. */
@Component({
  selector: 'abp-menu-item',
  imports: [BadgeComponent, LocalizationPipe, LinkDirective, ɵOutletDirective],
  template: `
    @let it = item();
    @if (!it.isLeaf) {
      <button
        type="button"
        [attr.class]="classes()"
        [attr.id]="it.elementId"
        [attr.aria-expanded]="expanded()"
        (click)="toggled.emit()"
      >
        <ng-container *abpOutlet="content" />
        <i class="abp-icon abp-icon-caret" aria-hidden="true"></i>
      </button>
    } @else {
      <a
        rel="noopener"
        [attr.class]="classes()"
        [attr.id]="it.elementId"
        [attr.target]="it.target"
        [attr.aria-current]="current()"
        [abpLink]="it.path ?? ''"
        (click)="followed.emit()"
      >
        <ng-container *abpOutlet="content" />
      </a>
    }

    <ng-template #content>
      @if (it.iconClass) {
        <i [attr.class]="'abp-menu-icon ' + it.iconClass" aria-hidden="true"></i>
      }
      <span class="abp-label">{{ it.displayName ?? it.name | abpLocalization }}</span>
      @if (it.badge) {
        <abp-badge [badge]="it.badge" />
      }
      @if (it.isLeaf && it.target === '_blank') {
        <i class="abp-icon abp-icon-external" aria-hidden="true"></i>
        <span class="visually-hidden">({{ 'Pergola::OpensInNewTab' | abpLocalization }})</span>
      }
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MenuItemComponent {
  readonly #routes = inject(RoutesService);

  /** The item to render. */
  readonly item = input.required<TreeNode<MenuRoute>>();
  /** The classes of the link or button. It gets `active` while it leads to the open page. */
  readonly itemClass = input('');
  /** Whether its children show, which screen readers are told. */
  readonly expanded = input(false);
  /** The button of an item with children was pressed. */
  readonly toggled = output();
  /** The link was followed. */
  readonly followed = output();

  /** `page` for the open page's own link, and `true` for the nearest link above a hidden page. */
  protected readonly current = computed(() => {
    const { name, parent, isLeaf } = this.item();
    const trail = this.#routes.activeTrail();
    if (isLeaf && this.#routes.activeItem()?.name === name) return 'page';
    // A branch's link to its own page does not stand for that branch's children.
    const candidates = parent?.name === name ? trail.slice(-1) : trail;
    return candidates.some((item) => item.name === name) ? 'true' : null;
  });

  protected readonly classes = computed(() =>
    [this.itemClass(), this.item().cssClass, this.current() && 'active'].filter(Boolean).join(' '),
  );
}
