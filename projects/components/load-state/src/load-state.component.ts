import { ChangeDetectionStrategy, Component, Resource, input, output } from '@angular/core';
import { LocalizationPipe } from '@pergola/core';
import { LoadingDirective } from '@pergola/theme-shared/feedback';

/** Stands in for content that has not loaded: a spinner, or after a failure a button that tries again. */
@Component({
  selector: 'abp-load-state',
  imports: [LoadingDirective, LocalizationPipe],
  template: `
    <div class="py-5 text-center" [abpLoading]="resource().isLoading()">
      @if (resource().error()) {
        <button type="button" class="btn btn-outline-secondary" (click)="retry.emit()">
          {{ 'Pergola::Retry' | abpLocalization }}
        </button>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LoadStateComponent {
  /** What the content comes from. */
  readonly resource = input.required<Pick<Resource<unknown>, 'error' | 'isLoading'>>();
  /** The user asks to try again. */
  readonly retry = output();
}
