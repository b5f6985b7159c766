import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { LocalizationPipe, ɵABP_BEHAVIOR, ɵOutletDirective } from '@pergola/core';
import { ɵModalDialogDirective } from '@pergola/theme-shared/shell';
import { SEVERITY_ICONS } from '../severity-icons';
import { Confirmation } from './confirmation';

/** The dialog of a confirmation. Its first button, which gets the focus, is the harmless one. */
@Component({
  selector: 'abp-confirmation',
  imports: [LocalizationPipe, ɵOutletDirective, ɵModalDialogDirective],
  template: `
    @let options = data().options;
    <dialog
      abpModalDialog
      role="alertdialog"
      [attr.aria-labelledby]="
        markup && !data().title ? 'abp-confirmation-message' : 'abp-confirmation-title'
      "
      aria-describedby="abp-confirmation-message"
      (dismissed)="options.dismissible !== false && answered.emit(status.dismiss)"
    >
      <div class="abp-status">
        <div class="abp-status-mark" [attr.data-severity]="data().severity">
          <i [class]="icon()" aria-hidden="true"></i>
        </div>
        @if (markup) {
          @if (data().title; as text) {
            <h2 id="abp-confirmation-title">
              <ng-container
                [abpOutlet]="markup"
                [abpOutletInputs]="{ text, parameters: options.titleLocalizationParams }"
              />
            </h2>
          }
          <p id="abp-confirmation-message">
            <ng-container
              [abpOutlet]="markup"
              [abpOutletInputs]="{
                text: data().message,
                parameters: options.messageLocalizationParams,
              }"
            />
          </p>
        } @else {
          <h2 id="abp-confirmation-title">
            {{
              data().title || 'AbpUi::AreYouSure' | abpLocalization: options.titleLocalizationParams
            }}
          </h2>
          <p
            id="abp-confirmation-message"
            [textContent]="data().message | abpLocalization: options.messageLocalizationParams"
          ></p>
        }
      </div>
      <div class="abp-dialog-actions">
        @if (!options.hideCancelBtn) {
          <button
            type="button"
            class="btn btn-outline-secondary"
            value="reject"
            (click)="answered.emit(status.reject)"
          >
            {{ options.cancelText ?? 'AbpUi::Cancel' | abpLocalization }}
          </button>
        }
        @if (!options.hideYesBtn) {
          <button
            type="button"
            [class]="data().severity === 'error' ? 'btn btn-danger' : 'btn btn-primary'"
            value="confirm"
            (click)="answered.emit(status.confirm)"
          >
            {{ options.yesText ?? 'AbpUi::Yes' | abpLocalization }}
          </button>
        }
      </div>
    </dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConfirmationComponent {
  readonly data = input.required<Confirmation.DialogData>();
  readonly answered = output<Confirmation.Status>();

  protected readonly markup = inject(ɵABP_BEHAVIOR, { optional: true })?.markup;
  protected readonly status = Confirmation.Status;
  protected readonly icon = computed(
    () => this.data().options.icon ?? SEVERITY_ICONS[this.data().severity],
  );
}
