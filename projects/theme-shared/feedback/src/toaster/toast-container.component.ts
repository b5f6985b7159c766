import {
  ChangeDetectionStrategy,
  Component,
  Signal,
  ViewEncapsulation,
  input,
  output,
} from '@angular/core';
import { LocalizationPipe } from '@pergola/core';
import { ToastComponent } from './toast.component';
import { Toaster } from './toaster';

/** The live region that holds the toasts. */
@Component({
  selector: 'abp-toast-container',
  imports: [LocalizationPipe, ToastComponent],
  template: `
    <section aria-live="polite" [attr.aria-label]="'Pergola::Notifications' | abpLocalization">
      @for (toast of source()(); track toast) {
        <abp-toast [toast]="toast" (closed)="closed.emit(toast.options.id)" />
      }
    </section>
  `,
  styleUrl: './toasts.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ToastContainerComponent {
  readonly source = input.required<Signal<readonly Toaster.Toast[]>>();
  readonly closed = output<Toaster.ToasterId>();
}
