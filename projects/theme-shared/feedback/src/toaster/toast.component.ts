import {
  ChangeDetectionStrategy,
  Component,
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
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ToastComponent {
  readonly toast = input.required<Toaster.Toast>();
  readonly closed = output();

  protected readonly hovered = signal(false);
  protected readonly focused = signal(false);
  protected readonly urgent = computed(() => ['warning', 'error'].includes(this.toast().severity));
  protected readonly icon = computed(
    () => this.toast().options.iconClass ?? SEVERITY_ICONS[this.toast().severity],
  );

  constructor() {
    const zone = inject(NgZone);
    effect((onCleanup) => {
      const { sticky, life = 5000 } = this.toast().options;
      if (sticky || this.hovered() || this.focused()) return;
      // Inside a zone, the timer would keep the app from becoming stable.
      const timer = zone.runOutsideAngular(() => setTimeout(() => this.closed.emit(), life));
      onCleanup(() => clearTimeout(timer));
    });
  }
}
