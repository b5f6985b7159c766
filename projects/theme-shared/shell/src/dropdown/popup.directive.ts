import { Directive, ElementRef, afterNextRender, inject, output } from '@angular/core';
import { isComposing } from '../input-methods/composing';

const FOCUSABLE = 'a[href], button:not(:disabled), input:not(:disabled), [tabindex="0"]';
const VIEWPORT_MARGIN = 8;

/**
 * For themes: an open panel beside its toggle, both inside one parent element. It stays within the
 * viewport, moves focus on arrow keys, and asks to be closed on Escape or when the user leaves.
 */
@Directive({
  selector: '[abpPopup]',
  host: {
    '(document:click)': 'onOutside($event)',
    '(document:focusin)': 'onFocus($event)',
    '(document:keydown)': 'onKeydown($event)',
  },
})
export class PopupDirective {
  readonly #panel: HTMLElement = inject(ElementRef).nativeElement;

  /** Emits on Escape, and when a click or the focus goes elsewhere. */
  readonly dismissed = output();

  constructor() {
    afterNextRender(() => {
      const { left, right } = this.#panel.getBoundingClientRect();
      const limit = this.#panel.ownerDocument.documentElement.clientWidth - VIEWPORT_MARGIN;
      const shift = Math.max(VIEWPORT_MARGIN - left, Math.min(0, limit - right));
      if (shift && right > left) this.#panel.style.translate = `${shift}px`;
    });
  }

  protected onOutside(event: Event): void {
    // The path, unlike the target, still holds a clicked element that has since been removed.
    if (!event.composedPath().includes(this.#owner)) this.dismissed.emit();
  }

  protected onFocus(event: Event): void {
    // Closing on a pointer's focus would move the element away before the click arrives.
    if ((event.target as Element).matches?.(':focus-visible')) this.onOutside(event);
  }

  protected onKeydown(event: KeyboardEvent): void {
    // The panel of a page that the router keeps still listens, though it is out of the document.
    if (event.defaultPrevented || isComposing(event) || !this.#panel.isConnected) return;
    const target = event.target as HTMLElement;
    const inside = this.#owner.contains(target);
    const stops = Array.from(this.#owner.querySelectorAll<HTMLElement>(FOCUSABLE));
    if (event.key === 'Escape') {
      event.preventDefault();
      stops[0]?.focus();
      this.dismissed.emit();
      return;
    }
    const items = stops.slice(1);
    const at = items.indexOf(target);
    const next = { ArrowDown: at + 1, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 }[event.key];
    if (!inside || next === undefined || target.matches('input, select, textarea')) return;
    event.preventDefault();
    items.at(next % items.length)?.focus();
  }

  get #owner(): HTMLElement {
    return this.#panel.parentElement ?? this.#panel;
  }
}
