import {
  AfterViewChecked,
  Directive,
  ElementRef,
  OnDestroy,
  booleanAttribute,
  getDebugNode,
  inject,
  input,
} from '@angular/core';
import { AbstractControl, NgControl } from '@angular/forms';
import type { Validation } from '@ngx-validate/core';
import { ɵdescribeErrors } from '@pergola/theme-shared/messages';
import { injectControlWatch, stateOf } from './control-state';
import { ErrorDisplay } from './error-display';
import { Field } from './field';
import { ValidationFormDirective } from './validation-form.directive';
import { injectValidationSettings } from './validation-settings';

/** Shows a control's errors below it, once it is edited or its form is submitted. */
@Directive({ selector: '[formControl],[formControlName]' })
export class ValidationDirective implements AfterViewChecked, OnDestroy {
  readonly #binding = inject(NgControl, { self: true });
  readonly #group = inject(ValidationFormDirective, { optional: true });
  readonly #settings = injectValidationSettings();
  readonly #watch = injectControlWatch();
  // Where ngx-validate's directive is on the element too, that one shows the messages.
  readonly #field = new Field(
    new ErrorDisplay(this.#settings),
    hasNgxValidate(inject(ElementRef).nativeElement),
  );

  /** Messages for this control alone, by error key. */
  readonly blueprints = input<Validation.Blueprints>();
  /** Shows no messages for this control. */
  readonly skipValidation = input(false, { transform: booleanAttribute });

  ngAfterViewChecked(): void {
    const control = this.skipValidation() || this.#group?.skipped ? null : this.#binding.control;
    this.#watch(control);
    if (!control) return this.#field.update(undefined);
    const form = this.#group?.form?.root === control.root ? this.#group : undefined;
    const waits = form?.root.validateOnSubmit() ?? this.#settings.validateOnSubmit;
    this.#field.update({
      ...stateOf(control),
      isDue: control.dirty && (!waits || control.hasError('server')),
      errors: () => this.#errorsOf(control, form),
    });
  }

  ngOnDestroy(): void {
    this.#field.update(undefined);
  }

  #errorsOf(control: AbstractControl, form?: ValidationFormDirective): Validation.Error[] {
    const blueprints = {
      ...this.#settings.blueprints,
      ...form?.allBlueprints,
      ...this.blueprints(),
    };
    const mapErrors = form?.root.mapErrorsFn() ?? this.#settings.mapErrorsFn;
    const [own, group] = [control, control.parent].map((c) =>
      ɵdescribeErrors(c?.errors, blueprints),
    );
    return mapErrors(own, group, this.#binding);
  }
}

/**
 * ngx-validate's directive is known by a public member of its own. To import it would add 2 kB to
 * every app that does not use it.
 */
function hasNgxValidate(element: Node): boolean {
  const tokens: unknown[] = getDebugNode(element)?.providerTokens ?? [];
  return tokens.some(
    (token) => typeof token === 'function' && 'validation$' in Object(token.prototype),
  );
}
