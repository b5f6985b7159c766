import { Component, inject, input } from '@angular/core';
import { FormGroupDirective } from '@angular/forms';
import { FormFieldComponent } from './form-field.component';
import { ExtensibleFormGroup } from './generate-form';

/** The fields of the enclosing `[formGroup]`, which must come from `generateFormFromProps`. */
@Component({
  selector: 'abp-extensible-form',
  imports: [FormFieldComponent],
  template: `
    @let group = form;
    @for (field of group.fields; track field) {
      @if (field.prop.type !== 'hidden' && (field.prop.visible?.(group.data) ?? true)) {
        <abp-form-field
          [class]="field.prop.className ?? 'col-12'"
          [field]="field"
          [data]="group.data"
        />
      }
    }
  `,
  host: { class: 'row g-3' },
  // Not OnPush: the enclosing form can be swapped without this component being told.
})
export class ExtensibleFormComponent {
  private readonly directive = inject(FormGroupDirective);

  /** Accepted for ABP's templates. The record is the one that the form was generated with. */
  readonly selectedRecord = input<unknown>();

  /** @internal */
  protected get form(): ExtensibleFormGroup {
    const { form } = this.directive;
    if (form instanceof ExtensibleFormGroup) return form;
    throw new Error('Pergola: abp-extensible-form needs a form from generateFormFromProps.');
  }
}
