import { DestroyRef, Directive, ElementRef, afterNextRender, inject, output } from '@angular/core';
import { isComposing } from '../input-methods/composing';

/** Shows a native `<dialog>` as a modal for as long as it is rendered. */
@Directive({
  selector: 'dialog[abpModalDialog]',
  host: {
    class: 'abp-dialog',
    '(keydown.escape)': 'onEscape($event)',
    '(cancel)': 'onEscape($event)',
    '(close)': 'reopen()',
  },
})
export class ModalDialogDirective {
  readonly #dialog: HTMLDialogElement = inject(ElementRef).nativeElement;
  readonly #destroyRef = inject(DestroyRef);

  /** The user pressed Escape, or their device's back gesture. */
  readonly dismissed = output();

  constructor() {
    const opener = this.#dialog.ownerDocument.activeElement as HTMLElement | null;
    afterNextRender(() => this.reopen());
    this.#destroyRef.onDestroy(() => {
      this.#dialog.close?.();
      opener?.focus?.();
    });
  }

  protected onEscape(event: Event): void {
    // Neither the browser nor a dialog underneath may act on this key too.
    event.preventDefault();
    event.stopPropagation();
    if (!isComposing(event)) this.dismissed.emit();
  }

  /** Browsers close a dialog on a repeated request, even one that must be answered. */
  protected reopen(): void {
    if (this.#destroyRef.destroyed || this.#dialog.open) return;
    // DOM emulations in tests have no showModal.
    if (this.#dialog.showModal) this.#dialog.showModal();
    else this.#dialog.setAttribute('open', '');
  }
}
