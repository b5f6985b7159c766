import { Directive, ElementRef, Signal, inject, linkedSignal } from '@angular/core';
import { Router } from '@angular/router';

/** For themes: the open state of a dropdown whose first button is its toggle. Navigation closes it. */
@Directive({ selector: '[abpDropdown]', exportAs: 'abpDropdown' })
export class DropdownDirective {
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #open = linkedSignal({
    source: inject(Router).lastSuccessfulNavigation,
    computation: () => false,
  });

  /** Whether the dropdown is open. */
  readonly isOpen: Signal<boolean> = this.#open;

  /** Opens the dropdown, or closes an open one. */
  toggle(): void {
    this.#open.update((open) => !open);
  }

  /** Closes, and hands focus back to the toggle if it was inside. */
  close(): void {
    if (this.#element.contains(this.#element.ownerDocument.activeElement)) {
      this.#element.querySelector('button')?.focus();
    }
    this.#open.set(false);
  }
}
