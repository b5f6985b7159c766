import { TemplateRef } from '@angular/core';
import { NgbModal, NgbModalOptions, NgbModalRef } from '@ng-bootstrap/ng-bootstrap/modal';
import { ɵisComposing } from '@pergola/theme-shared/shell';

/**
 * One window on the app's `NgbModal` stack. It draws its own backdrop, because ng-bootstrap's has a
 * style attribute, which a strict content security policy refuses.
 */
export class ModalWindow {
  readonly #layer: HTMLElement;
  readonly #element: HTMLElement;
  readonly #dialog: HTMLElement;

  readonly ref: NgbModalRef;

  constructor(
    document: Document,
    modals: NgbModal,
    content: TemplateRef<unknown>,
    options: NgbModalOptions,
  ) {
    this.#layer = containerOf(document, options).appendChild(document.createElement('div'));
    this.#layer.className = 'abp-modal-layer';
    this.ref = modals.open(content, { ...options, container: this.#layer, backdrop: false });
    this.#element = this.#layer.firstElementChild as HTMLElement;
    this.#dialog = this.#element.firstElementChild as HTMLElement;
    this.ref.hidden.subscribe(() => this.#layer.remove());

    // Escape ends an input method's composition, and must not reach the window as well.
    this.#dialog.addEventListener('keydown', (event) => {
      if (event.key === 'Escape' && ɵisComposing(event)) event.stopPropagation();
    });
    if (options.backdrop) this.#addBackdrop(options);
    if (options.backdrop === true) this.#dismissOnClickBeside();
  }

  /** Closes it, or ends its fading, at once. ng-bootstrap waits only for a CSS transition. */
  remove(): void {
    for (const element of [this.#element, this.#dialog]) element.style.transitionProperty = 'none';
    this.ref.close();
  }

  #addBackdrop({ animation, backdropClass }: NgbModalOptions): void {
    const backdrop = this.#layer.ownerDocument.createElement('div');
    backdrop.className = `modal-backdrop show ${animation ? 'fade' : ''} ${backdropClass ?? ''}`;
    this.#layer.prepend(backdrop);
    this.ref.closed.subscribe(() => backdrop.classList.remove('show'));
  }

  /** A drag that begins or ends in the dialog, as when selecting text, is no click beside it. */
  #dismissOnClickBeside(): void {
    let beside = true;
    this.#element.addEventListener(
      'mousedown',
      (event) => (beside = event.target === this.#element),
    );
    this.#element.addEventListener(
      'mouseup',
      (event) => (beside &&= event.target === this.#element),
    );
    this.#element.addEventListener('click', (event) => {
      if (beside && event.target === this.#element) this.ref.dismiss();
      beside = true;
    });
  }
}

function containerOf(document: Document, { container = 'body' }: NgbModalOptions): Element {
  const found = typeof container === 'string' ? document.querySelector(container) : container;
  if (!found) throw new Error(`Pergola: the modal's container "${container}" is not in the page.`);
  return found;
}
