import {
  AfterViewChecked,
  ChangeDetectorRef,
  Directive,
  OnDestroy,
  booleanAttribute,
  inject,
  input,
} from '@angular/core';
import { AbstractControl, NgControl } from '@angular/forms';
import { Validation } from '@ngx-validate/core';
import { Subscription, merge } from 'rxjs';
import { describeErrors } from './blueprints';
import { ErrorDisplay } from './error-display';
import { ValidationFormDirective } from './validation-form.directive';
import { injectValidationSettings } from './validation-settings';

/** Shows a control's errors below it, once it is edited or its form is submitted. */
@Directive({ selector: '[formControl],[formControlName]' })
export class ValidationDirective implements AfterViewChecked, OnDestroy {
  private readonly binding = inject(NgControl, { self: true });
  private readonly view = inject(ChangeDetectorRef);
  private readonly group = inject(ValidationFormDirective, { optional: true });
  private readonly settings = injectValidationSettings();
  private readonly display = new ErrorDisplay(this.settings);
  private readonly field = {
    control: null as AbstractControl | null,
    refresh: () => this.view.markForCheck(),
  };
  private events?: Subscription;
  private form?: ValidationFormDirective;

  /** Messages for this control alone, by error key. */
  readonly blueprints = input<Validation.Blueprints>();
  readonly skipValidation = input(false, { transform: booleanAttribute });

  // Reactive forms have no signals, and a form can be swapped for another under the same controls.
  ngAfterViewChecked(): void {
    const skipped =
      this.skipValidation() || this.group?.skipValidation() || this.form?.skipValidation();
    const control = skipped ? null : this.binding.control;
    if (control !== this.field.control) this.follow(control);
    this.display.show(control && this.isDue(control) ? this.errorsOf(control) : []);
  }

  ngOnDestroy(): void {
    this.follow(null);
    this.form?.fields.delete(this.field);
    this.display.show([]);
  }

  private follow(control: AbstractControl | null): void {
    this.events?.unsubscribe();
    this.field.control = control;
    if (!control) return;
    this.form = this.group?.form.root === control.root ? this.group.root : undefined;
    this.form?.fields.add(this.field);
    this.events = merge(control.events, control.root.events).subscribe(this.field.refresh);
  }

  private isDue(control: AbstractControl): boolean {
    if (this.form?.submitted && control.touched) return true;
    const waits = this.form?.validateOnSubmit() ?? this.settings.validateOnSubmit;
    return control.dirty && (!waits || control.hasError('server'));
  }

  private errorsOf(control: AbstractControl): Validation.Error[] {
    const blueprints = {
      ...this.settings.blueprints,
      ...this.form?.blueprints(),
      ...this.blueprints(),
    };
    const mapErrors = this.form?.mapErrorsFn() ?? this.settings.mapErrorsFn;
    const [own, group] = [control, control.parent].map((c) =>
      describeErrors(c?.errors, blueprints),
    );
    return mapErrors(own, group, this.binding);
  }
}
