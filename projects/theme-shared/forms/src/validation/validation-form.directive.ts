import {
  DestroyRef,
  Directive,
  ElementRef,
  Injector,
  afterNextRender,
  booleanAttribute,
  inject,
  input,
} from '@angular/core';
import { AbstractControl, FormGroupDirective } from '@angular/forms';
import { Validation } from '@ngx-validate/core';
import { ServerErrorRouter } from './server-error-router';
import { clearServerErrors } from './server-errors';

/** On submit, shows a form's messages and focuses its first invalid control. */
@Directive({
  selector: '[formGroup]',
  exportAs: 'validationGroup',
  host: { '(input)': 'claimServerErrors()', '(change)': 'claimServerErrors()' },
})
export class ValidationFormDirective {
  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly group = inject(FormGroupDirective, { self: true });
  private readonly parent = inject(ValidationFormDirective, { optional: true, skipSelf: true });
  private readonly router = inject(ServerErrorRouter);
  private submittedForm?: AbstractControl;

  /** Messages for this form alone, by error key. */
  readonly blueprints = input<Validation.Blueprints>();
  readonly mapErrorsFn = input<Validation.MapErrorsFn>();
  readonly skipValidation = input(false, { transform: booleanAttribute });
  readonly validateOnSubmit = input(undefined, { transform: booleanAttribute });

  /**
   * The controls that show messages.
   * @internal
   */
  readonly fields = new Set<{ control: AbstractControl | null; refresh(): void }>();

  constructor() {
    // While capturing, so that it comes before the app's handler, which may reset the form.
    this.element.addEventListener('submit', () => this.onSubmit(), true);
    inject(DestroyRef).onDestroy(() => this.router.release(this));
  }

  /**
   * The directive of the outermost form.
   * @internal
   */
  get root(): ValidationFormDirective {
    const nested = this.parent && this.parent.form.root === this.form.root;
    return nested ? this.parent.root : this;
  }

  /** @internal */
  get form(): AbstractControl {
    return this.group.form;
  }

  /**
   * Whether the form was submitted since it was last reset.
   * @internal
   */
  get submitted(): boolean {
    if (this.form.untouched) this.submittedForm = undefined;
    return this.submittedForm === this.form;
  }

  /** @internal */
  shows(control: AbstractControl): boolean {
    return control.enabled && [...this.fields].some((field) => field.control === control);
  }

  /** @internal */
  focusFirstInvalid(): void {
    this.fields.forEach((field) => field.refresh());
    const focus = () => this.element.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
    afterNextRender(focus, { injector: this.injector });
  }

  protected claimServerErrors(): void {
    if (!this.root.skipValidation()) this.router.claim(this.root);
  }

  private onSubmit(): void {
    if (this.skipValidation()) return;
    this.claimServerErrors();
    clearServerErrors(this.form);
    this.form.markAllAsTouched();
    this.submittedForm = this.form;
    this.focusFirstInvalid();
  }
}
