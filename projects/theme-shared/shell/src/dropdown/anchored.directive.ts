import { DestroyRef, Directive, ElementRef, afterEveryRender, inject } from '@angular/core';

const GAP = 4;
const MARGIN = 8;

/** Lifts a panel above whatever would clip it, and keeps it beside its parent element. */
@Directive({ selector: '[abpAnchored]', host: { popover: 'manual' } })
export class AnchoredDirective {
  readonly #panel: HTMLElement = inject(ElementRef).nativeElement;

  constructor() {
    const window = this.#panel.ownerDocument.defaultView;
    const place = () => this.#place();
    afterEveryRender({ write: place });
    // Scroll events do not bubble, so those of inner containers are caught on their way down.
    window?.addEventListener('scroll', place, true);
    window?.addEventListener('resize', place);
    inject(DestroyRef).onDestroy(() => {
      window?.removeEventListener('scroll', place, true);
      window?.removeEventListener('resize', place);
    });
  }

  #place(): void {
    const panel = this.#panel;
    // DOM emulations in tests have no popovers.
    if (!panel.isConnected || !panel.parentElement || !panel.togglePopover) return;
    Object.assign(panel.style, { position: 'fixed', inset: 'auto', margin: '0' });
    panel.togglePopover(true);

    const anchor = panel.parentElement.getBoundingClientRect();
    const { clientWidth, clientHeight } = panel.ownerDocument.documentElement;
    const { offsetWidth: width, offsetHeight: height } = panel;
    const start = panel.matches(':dir(rtl)') ? anchor.right - width : anchor.left;
    const fitsBelow = anchor.bottom + GAP + height <= clientHeight - MARGIN;
    const top = fitsBelow ? anchor.bottom + GAP : anchor.top - GAP - height;
    const onScreen = anchor.bottom > 0 && anchor.top < clientHeight;
    panel.style.left = `${Math.max(MARGIN, Math.min(start, clientWidth - MARGIN - width))}px`;
    panel.style.top = `${onScreen ? Math.max(top, MARGIN) : top}px`;
  }
}
