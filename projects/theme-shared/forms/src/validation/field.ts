import { DestroyRef, ElementRef, inject, untracked } from '@angular/core';
import { ɵinjectPageAttached } from '@pergola/core';
import { ɵLocalizableError } from '@pergola/theme-shared/messages';
import { ErrorDisplay } from './error-display';
import { FormScope, ScopedField } from './form-scope';
import { FormScopes } from './form-scopes';

/** A control or group as its kind of form knows it: reactive, template-driven or Signal Form. */
export interface FieldState {
  /** The same for every element that is bound to this control. */
  readonly control: object;
  /** The same for every control of one form. */
  readonly form: unknown;
  readonly touched: boolean;
  /** For a group: whether one of its controls accounts for its being touched. */
  readonly touchedWithin?: boolean;
  /** Whether its errors show before the form is submitted. */
  readonly isDue: boolean;
  errors(): ɵLocalizableError[];
  /** Whether it shows the server's errors for this member, whose names are in small letters. */
  answersTo(path: string[]): boolean;
  setServerError(message: string): void;
}

/** An element that shows the errors of a control or group, once they are due. */
export class Field implements ScopedField {
  readonly #scopes = inject(FormScopes);

  readonly element: HTMLElement = inject(ElementRef).nativeElement;
  readonly isOnScreen = ɵinjectPageAttached();
  state?: FieldState;
  scope?: FormScope;
  #hasErrors = false;

  /** @param isSilent Whether another library shows the messages. */
  constructor(
    private readonly display: ErrorDisplay,
    private readonly isSilent = false,
  ) {
    // While capturing, so that it is known before the control is marked as touched.
    for (const type of ['blur', 'click', 'change']) {
      this.element.addEventListener(type, () => this.#visit(), true);
    }
    inject(DestroyRef).onDestroy(() => this.update(undefined));
  }

  get invalidElement(): HTMLElement | undefined {
    return this.#hasErrors ? this.display.focusTarget : undefined;
  }

  /** Takes the current state of its control; undefined for none, or for one that is left out. */
  update(state: FieldState | undefined): void {
    const before = this.state;
    this.state = state;
    untracked(() => {
      if (state?.form !== before?.form) {
        if (before) this.#scopes.leave(before.form, this);
        this.scope = state && this.#scopes.join(state.form, this);
      }
      if (state) this.#followTouch(state, before);
    });
    this.render();
  }

  render(): void {
    const { state, scope } = this;
    const isDue = state && (state.isDue || (scope?.submitted && state.touched));
    const due = isDue ? state.errors() : [];
    // Files that have not arrived account for any other error, such as that there are none.
    const upload = due.find(({ key }) => key === 'uploading' || key === 'uploadFailed');
    // While they are on their way, they are no mistake until the form is submitted.
    const isEarly = upload?.key === 'uploading' && !scope?.submitted;
    const errors = isEarly ? [] : upload ? [upload] : due;
    this.#hasErrors = errors.length > 0;
    if (!this.isSilent) this.display.show(errors);
  }

  #visit(): void {
    if (this.state) this.#scopes.visited.add(this.state.control);
  }

  /** A control that is touched though the user has not been there was marked by the app's code. */
  #followTouch(state: FieldState, before?: FieldState): void {
    const { visited } = this.#scopes;
    if (!state.touched) {
      if (before?.touched) visited.delete(state.control);
      this.scope?.noteReset();
    } else if (!(state.touchedWithin ?? visited.has(state.control))) {
      this.scope?.submit();
    }
  }
}
