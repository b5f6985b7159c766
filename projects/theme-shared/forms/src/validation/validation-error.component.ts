import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Validation } from '@ngx-validate/core';
import { LocalizationPipe, LocalizationService, TextParameter } from '@pergola/core';
import { LocalizableError } from './blueprints';

/** A control's messages. To replace it, extend it and provide `VALIDATION_ERROR_TEMPLATE`. */
@Component({
  selector: 'abp-validation-error',
  imports: [LocalizationPipe],
  template: `
    @for (error of abpErrors; track error.key) {
      <div class="invalid-feedback d-block">
        {{ error.message | abpLocalization: error.interpoliteParams }}
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ValidationErrorComponent {
  private readonly language = inject(LocalizationService).language;

  /** Set once; other errors get another instance. */
  validationErrors: Validation.Error[] = [];

  /** The errors, with numbers in the current culture's form. */
  get abpErrors(): (Validation.Error & { interpoliteParams?: TextParameter[] })[] {
    const format = (value: TextParameter) =>
      typeof value === 'number'
        ? value.toLocaleString(this.language(), { useGrouping: false, maximumFractionDigits: 20 })
        : value;
    return this.validationErrors.map((error: LocalizableError) => ({
      ...error,
      interpoliteParams: error.interpoliteParams?.map(format),
    }));
  }

  readonly trackByFn = (_index: number, error: Validation.Error): string => error.key;
}
