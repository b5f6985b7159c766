import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  isSignal,
  signal,
  untracked,
} from '@angular/core';
import { Badge, LocalizationService } from '@pergola/core';
import { isObservable } from 'rxjs';

/** Shows an item's `badge`. */
@Component({
  selector: 'abp-badge',
  template: `
    @if (label()) {
      <span class="abp-badge" [attr.data-color]="badge().color">
        @if (badge().icon) {
          <i [attr.class]="badge().icon" aria-hidden="true"></i>
        }
        {{ label() }}
      </span>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BadgeComponent {
  readonly #localization = inject(LocalizationService);
  readonly #emitted = signal(0);

  /** The badge to show. */
  readonly badge = input.required<Badge>();

  protected readonly label = computed(() => {
    const { count, text } = this.badge();
    const value = isObservable(count) ? this.#emitted() : isSignal(count) ? count() : count;
    if (value === undefined) return this.#localization.instant(text);
    return value ? value.toLocaleString(this.#localization.language()) : '';
  });

  constructor() {
    effect((onCleanup) => {
      const { count } = this.badge();
      if (!isObservable(count)) return;
      const subscription = untracked(() => count.subscribe((value) => this.#emitted.set(value)));
      onCleanup(() => subscription.unsubscribe());
    });
  }
}
