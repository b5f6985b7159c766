import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Validation } from '@ngx-validate/core';
import { LocalizationPipe, LocalizationService, TextParameter } from '@pergola/core';
import { ɵadoptErrors, ɵparametersOf } from '@pergola/theme-shared/messages';
import { injectBlueprints } from './ngx-validate-tokens';

/** A control's messages. To replace it, extend it and provide `VALIDATION_ERROR_TEMPLATE`. */
@Component({
  selector: 'abp-validation-error',
  imports: [LocalizationPipe],
  template: `
    @for (error of abpErrors; track $index) {
      <div class="invalid-feedback d-block">
        {{ error.message | abpLocalization: error.interpoliteParams }}
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ValidationErrorComponent {
  readonly #language = inject(LocalizationService).language;
  readonly #ownBlueprints = injectBlueprints();

  /** Set once; other errors get another instance. */
  validationErrors: Validation.Error[] = [];

  /** The errors, with numbers and days in the current culture's form. */
  get abpErrors(): (Validation.Error & { interpoliteParams?: TextParameter[] })[] {
    const given = this.validationErrors;
    // Those of ngx-validate's own directives come with English messages, or with none.
    const isDescribed = given.some((error) => 'interpoliteParams' in error);
    return (isDescribed ? given : ɵadoptErrors(given, this.#ownBlueprints)).map((error) => ({
      ...error,
      interpoliteParams: ɵparametersOf(error, this.#language()),
    }));
  }

  /** Identifies an error, for the loop in a subclass's template. */
  readonly trackByFn = (_index: number, error: Validation.Error): string => error.key;
}
