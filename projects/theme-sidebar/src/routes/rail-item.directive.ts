import { Directive, ElementRef, inject, signal } from '@angular/core';

/**
 * A top-level item. In the rail, its label and its submenu are fixed to the window so that the
 * scrolling menu does not clip them; this tells the stylesheet where the item is.
 */
@Directive({
  selector: '[abpRailItem]',
  host: {
    '[attr.data-hint-dismissed]': 'hintDismissed() || null',
    '(pointerenter)': 'arrive()',
    '(focusin)': 'arrive()',
    '(document:keydown.escape)': 'hintDismissed.set(true)',
  },
})
export class RailItemDirective {
  private readonly element: HTMLElement = inject(ElementRef).nativeElement;

  protected readonly hintDismissed = signal(false);

  protected arrive(): void {
    this.hintDismissed.set(false);
    this.place();
  }

  place(): void {
    this.element.style.setProperty('--_item-top', `${this.element.getBoundingClientRect().top}px`);
  }
}
