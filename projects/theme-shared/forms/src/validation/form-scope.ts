import { Injector, afterNextRender } from '@angular/core';
import type { FieldState } from './field';

/** What a form needs of an element that shows errors. */
export interface ScopedField {
  readonly element: HTMLElement;
  readonly state?: FieldState;
  /** Where the focus goes to mend the errors that show, if any do. */
  readonly invalidElement: HTMLElement | undefined;
  isOnScreen(): boolean;
  render(): void;
}

/** The fields of one form, of whichever kind, and what they share. */
export class FormScope {
  readonly fields = new Set<ScopedField>();
  /** Whether every touched field shows its errors, as it does from a submit until a reset. */
  submitted = false;
  #willFocus = false;

  constructor(private readonly injector: Injector) {}

  submit(): void {
    if (this.submitted) return;
    this.submitted = true;
    this.fields.forEach((field) => field.render());
  }

  /** A form with no touched field has been reset. */
  noteReset(): void {
    if (this.submitted) this.submitted = [...this.fields].some(({ state }) => state?.touched);
  }

  /**
   * Angular reports nothing when `markAllAsTouched()` finds every control touched already. So in a
   * form that has no submit button, any button counts as one once the user has been everywhere.
   */
  noteClick(button: Element): void {
    const fields = [...this.fields];
    const controls = fields.filter(({ state }) => state?.touchedWithin === undefined);
    if (!controls.length || !fields.every(({ state }) => state?.touched)) return;
    if (controls.some(({ element }) => element.contains(button))) return;
    const others = Array.from(controls[0].element.closest('form')?.elements ?? []);
    if (!others.some((other) => (other as HTMLButtonElement).type === 'submit')) this.submit();
  }

  /** The field on screen that shows the server's errors for a member. */
  find(path: string[]): FieldState | undefined {
    return [...this.fields].find((field) => field.isOnScreen() && field.state?.answersTo(path))
      ?.state;
  }

  /** After the next render, focuses the first invalid field, or what the app has marked in `form`. */
  focusFirstInvalid(form?: Element): void {
    if (this.#willFocus) return;
    this.#willFocus = true;
    const focus = () => {
      this.#willFocus = false;
      const own = [...this.fields].flatMap((field) => field.invalidElement ?? []);
      const marked = Array.from(form?.querySelectorAll?.<HTMLElement>('[aria-invalid=true]') ?? []);
      // One that is hidden cannot take the focus, so the next is tried.
      for (const element of [...own, ...marked].sort(inDocumentOrder)) {
        element.focus();
        if (element.matches(':focus')) return;
      }
    };
    afterNextRender(focus, { injector: this.injector });
  }
}

function inDocumentOrder(a: Node, b: Node): number {
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
