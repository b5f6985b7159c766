import { Directive, DoCheck, ElementRef, inject, input, output } from '@angular/core';
import { isComposing } from './composing';

/** `(abpTyped)` is `(input)` without the text that an input method has not confirmed yet. */
@Directive({
  selector: 'input[abpTyped], textarea[abpTyped]',
  host: {
    '(input)': 'onInput($event)',
    '(compositionend)': 'onInput($event)',
    '(keydown.escape)': 'onEscape($event)',
  },
})
export class TypedDirective implements DoCheck {
  readonly #box: HTMLInputElement = inject(ElementRef).nativeElement;
  /** The text that was last confirmed in the box, or written to it. */
  #known?: string;

  /** The text to show. A plain binding would miss one that is typed and undone between two renders. */
  readonly value = input<string>();
  /** The whole text of the box. */
  readonly abpTyped = output<string>();

  ngDoCheck(): void {
    const value = this.value();
    if (value !== undefined && value !== this.#known) this.#box.value = this.#known = value;
  }

  protected onEscape(event: Event): void {
    // Chromium would empty a search box, with the words that were confirmed before.
    if (isComposing(event)) event.preventDefault();
  }

  protected onInput(event: Event): void {
    // Android's keyboards compose every word, so there, as in Angular's forms, nothing is held back.
    const agent = this.#box.ownerDocument.defaultView?.navigator.userAgent ?? '';
    if ((event as InputEvent).isComposing && !/android/i.test(agent)) return;
    this.#known = this.#box.value;
    this.abpTyped.emit(this.#known);
  }
}
