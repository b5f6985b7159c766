import {
  ChangeDetectionStrategy,
  Component,
  DOCUMENT,
  NgZone,
  computed,
  effect,
  inject,
  input,
  output,
  signal,
} from '@angular/core';
import { LocalizationPipe } from '@pergola/core';
import { SEVERITY_ICONS } from '../severity-icons';
import { isUrgent, lifeOf } from './toast-life';
import { Toaster } from './toaster';

/** One toast. */
@Component({
  selector: 'abp-toast',
  imports: [LocalizationPipe],
  template: `
    @let options = toast().options;
    <i [class]="icon()" aria-hidden="true"></i>
    <div>
      @if (toast().title; as title) {
        <strong>{{ title | abpLocalization: options.titleLocalizationParams }}</strong>
      }
      <p>{{ toast().message | abpLocalization: options.messageLocalizationParams }}</p>
    </div>
    @if (options.closable !== false) {
      <button
        type="button"
        class="btn-close"
        [attr.aria-label]="'AbpUi::Close' | abpLocalization"
        (click)="closed.emit()"
      ></button>
    }
  `,
  host: {
    '[attr.role]': 'urgent() ? "alert" : "status"',
    '[attr.data-severity]': 'toast().severity',
    '(click)': 'toast().options.tapToDismiss ? closed.emit() : null',
    '(mouseenter)': 'hovered.set(true)',
    '(mouseleave)': 'hovered.set(false)',
    '(focusin)': 'focused.set(true)',
    '(focusout)': 'focused.set(false)',
    '(document:visibilitychange)': 'unseen.set(isTabHidden())',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ToastComponent {
  readonly #document = inject(DOCUMENT);

  readonly toast = input.required<Toaster.Toast>();
  readonly closed = output();

  protected readonly hovered = signal(false);
  protected readonly focused = signal(false);
  protected readonly unseen = signal(this.isTabHidden());
  protected readonly urgent = computed(() => isUrgent(this.toast()));
  protected readonly icon = computed(
    () => this.toast().options.iconClass ?? SEVERITY_ICONS[this.toast().severity],
  );

  constructor() {
    const zone = inject(NgZone);
    effect((onCleanup) => {
      const life = lifeOf(this.toast());
      if (life === Infinity || this.hovered() || this.focused() || this.unseen()) return;
      // Inside a zone, the timer would keep the app from becoming stable.
      const timer = zone.runOutsideAngular(() => setTimeout(() => this.closed.emit(), life));
      onCleanup(() => clearTimeout(timer));
    });
  }

  protected isTabHidden(): boolean {
    return this.#document.visibilityState === 'hidden';
  }
}
