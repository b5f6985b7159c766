import { AfterViewChecked, Directive, booleanAttribute, inject, input } from '@angular/core';
import { AbstractControl, ControlContainer } from '@angular/forms';
import { Validation } from '@ngx-validate/core';
import { injectControlWatch, stateOf } from './control-state';
import { GroupErrorDisplay } from './error-display';
import { Field } from './field';
import { groupErrors } from './group-errors';
import { ngxValidateProviders } from './ngx-validate-tokens';
import { ServerErrorRouter } from './server-error-router';
import { childrenOf, clearServerErrors } from './server-errors';
import { injectValidationSettings } from './validation-settings';

/**
 * On submit, shows a form's messages and focuses its first invalid control. It also shows the
 * errors of the group or array itself.
 */
@Directive({
  selector: '[formGroup],[formGroupName],[formArray],[formArrayName]',
  exportAs: 'validationGroup',
  providers: [ngxValidateProviders()],
  host: { '(input)': 'claimServerErrors()', '(change)': 'claimServerErrors()' },
})
export class ValidationFormDirective implements AfterViewChecked {
  readonly #container = inject(ControlContainer, { self: true });
  readonly #outer = inject(ValidationFormDirective, { optional: true, skipSelf: true });
  readonly #router = inject(ServerErrorRouter);
  readonly #settings = injectValidationSettings();
  readonly #watch = injectControlWatch();
  readonly #field = new Field(new GroupErrorDisplay(this.#settings));

  /** Messages for this form alone, by error key. */
  readonly blueprints = input<Validation.Blueprints>();
  /** Chooses what a control shows, from its own errors and its group's. */
  readonly mapErrorsFn = input<Validation.MapErrorsFn>();
  /** Shows no messages for this form or group. */
  readonly skipValidation = input(false, { transform: booleanAttribute });
  /** Holds back all messages until the form is submitted. */
  readonly validateOnSubmit = input(undefined, { transform: booleanAttribute });

  constructor() {
    // While capturing, so that it comes before the app's handler, which may reset the form.
    this.#field.element.addEventListener('submit', () => this.#onSubmit(), true);
  }

  /**
   * The directive of the outermost form.
   * @internal
   */
  get root(): ValidationFormDirective {
    return this.#parent?.root ?? this;
  }

  /** @internal */
  get form(): AbstractControl | null {
    return this.#container.control;
  }

  /** @internal */
  get skipped(): boolean {
    return this.skipValidation() || !!this.#parent?.skipped;
  }

  /** @internal */
  get allBlueprints(): Validation.Blueprints {
    return { ...this.#parent?.allBlueprints, ...this.blueprints() };
  }

  get #parent(): ValidationFormDirective | null {
    return this.#outer?.form?.root === this.form?.root ? this.#outer : null;
  }

  ngAfterViewChecked(): void {
    const group = this.skipped ? null : this.form;
    this.#watch(group);
    if (!group) return this.#field.update(undefined);
    // One group may be bound again further in, as by a component that shows a part of the form.
    const repeats = this.#parent?.form === group;
    const blueprints = () => ({ ...this.#settings.blueprints, ...this.allBlueprints });
    this.#field.update({
      ...stateOf(group),
      touchedWithin: group.touched && childrenOf(group).some(([, child]) => child.touched),
      isDue: group.hasError('server'),
      errors: () => (repeats ? [] : groupErrors(group, blueprints(), this.#field.scope)),
    });
  }

  protected claimServerErrors(): void {
    this.#router.claim(this.#field.scope);
  }

  #onSubmit(): void {
    const { form } = this;
    if (this.skipped || !form) return;
    this.claimServerErrors();
    clearServerErrors(form);
    form.markAllAsTouched();
    this.#field.scope?.submit();
    this.#field.scope?.focusFirstInvalid(this.#field.element);
  }
}
