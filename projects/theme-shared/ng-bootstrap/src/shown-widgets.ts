import { DOCUMENT, Injectable, OnDestroy, inject } from '@angular/core';

const WIDGETS = `input[ngbDatepicker], ngb-datepicker, ngb-timepicker, ngb-pagination, ngb-alert,
  ngb-toast, ngb-carousel`;

/** The widgets in the document that have texts. It is searched again only after an element comes or goes. */
@Injectable({ providedIn: 'root' })
export class ShownWidgets implements OnDestroy {
  private readonly document = inject(DOCUMENT);
  private observer?: MutationObserver;
  private found?: readonly Element[];

  /** Call it from a render hook, which runs only in a browser, and outside Angular's zone. */
  all(): readonly Element[] {
    this.observer ??= new MutationObserver((changes) => this.note(changes));
    // The observer reports what this render has changed only later.
    this.note(this.observer.takeRecords());
    if (!this.found) {
      this.found = Array.from(this.document.querySelectorAll(WIDGETS));
      this.observer.observe(this.document, { childList: true, subtree: true });
    }
    return this.found;
  }

  ngOnDestroy(): void {
    this.observer?.disconnect();
  }

  private note(changes: readonly MutationRecord[]): void {
    const hasElement = (nodes: NodeList) =>
      Array.from(nodes).some((node) => node.nodeType === node.ELEMENT_NODE);
    if (
      changes.some((change) => hasElement(change.addedNodes) || hasElement(change.removedNodes))
    ) {
      this.found = undefined;
    }
  }
}
