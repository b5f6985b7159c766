import { Directive, inject } from '@angular/core';
import { ModalComponent } from './modal.component';

/** Makes a button inside `abp-modal` close it, as its own close button does. */
@Directive({ selector: '[abpClose]', host: { '(click)': 'close()' } })
export class ModalCloseDirective {
  readonly #modal = inject(ModalComponent, { optional: true });

  constructor() {
    if (!this.#modal) throw new Error('Pergola: abpClose must be inside an abp-modal.');
  }

  protected close(): void {
    void this.#modal?.close();
  }
}
