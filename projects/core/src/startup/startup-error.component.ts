import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { LocalizationPipe } from '../localization/localization.pipe';

/** Replacement keys of the core's own views. */
export enum eCoreComponents {
  /** Inputs: `error`, `busy`. Output: `retry`. */
  StartupError = 'Core.StartupErrorComponent',
}

/** Shown instead of a layout when the configuration cannot be loaded. */
@Component({
  selector: 'abp-startup-error',
  imports: [LocalizationPipe],
  template: `
    <main class="abp-status abp-status-page">
      <div role="alert">
        <h1>{{ 'Pergola::StartupError' | abpLocalization }}</h1>
        <p>{{ 'Pergola::StartupError:Detail' | abpLocalization }}</p>
      </div>
      <button
        type="button"
        class="btn btn-primary"
        [attr.aria-busy]="busy()"
        (click)="retry.emit()"
      >
        {{ (busy() ? 'AbpUi::LoadingWithThreeDot' : 'Pergola::Retry') | abpLocalization }}
      </button>
    </main>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StartupErrorComponent {
  readonly busy = input(false);
  readonly retry = output();
}
