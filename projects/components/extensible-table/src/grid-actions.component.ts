import { Component, Injector, computed, inject, input } from '@angular/core';
import { EntityAction, FormPropData, ɵcontributionsOf } from '@pergola/components/contributions';
import { ɵTooltipDirective } from '@pergola/components/tooltip';
import { LocalizationPipe } from '@pergola/core';
import { DropdownDirective, PopupDirective, ɵAnchoredDirective } from '@pergola/theme-shared';

/** A row's actions: a button for a single one, and a menu for several. */
@Component({
  selector: 'abp-grid-actions',
  imports: [
    DropdownDirective,
    LocalizationPipe,
    PopupDirective,
    ɵAnchoredDirective,
    ɵTooltipDirective,
  ],
  templateUrl: './grid-actions.component.html',
  styleUrl: './grid-actions.component.css',
  // Not OnPush: a `visible` callback may read plain state.
})
export class GridActionsComponent {
  readonly #injector = inject(Injector);

  /** The record that the actions get. */
  readonly record = input.required<unknown>();
  /** The row's position on its page. */
  readonly index = input<number>();
  /** Names the menu's button. */
  readonly text = input('AbpUi::Actions');

  protected readonly data = computed(
    () => new FormPropData(this.#injector, this.record(), this.index()),
  );
  readonly #permitted = computed(() => ɵcontributionsOf(this.data().getInjected, 'entityActions'));

  protected actions(): EntityAction[] {
    return this.#permitted().filter((action) => action.visible?.(this.data()) ?? true);
  }
}
