/** Bootstrap's popups while they show. ng-bootstrap's typeahead and date picker are such menus. */
const OPEN_POPUPS = '.dropdown-menu.show, .tooltip, .popover';

/**
 * Shows the popups that open inside a table in the browser's top layer, where neither their cell
 * nor the scrolling table clips them. They keep their place in the document, and so their styles
 * and their turn in the tab order. Gives the function that stops it.
 */
export function liftPopups(scroller: HTMLElement): () => void {
  const lifted = new Set<HTMLElement>();

  const observer = new MutationObserver(() => {
    for (const popup of lifted) {
      if (popup.isConnected && popup.matches(OPEN_POPUPS)) continue;
      popup.popover = null;
      Reflect.deleteProperty(popup, 'offsetParent');
      lifted.delete(popup);
    }
    scroller.querySelectorAll<HTMLElement>(OPEN_POPUPS).forEach((popup) => {
      // DOM emulations in tests have no popovers.
      if (popup.popover || !popup.isConnected || !popup.showPopover) return;
      lifted.add(popup);
      lift(popup);
      // Popper has placed it for its cell, and measures again when an ancestor scrolls.
      scroller.dispatchEvent(new Event('scroll'));
    });
  });
  observer.observe(scroller, { subtree: true, childList: true, attributeFilter: ['class'] });
  return () => observer.disconnect();
}

function lift(popup: HTMLElement): void {
  popup.popover = 'manual';
  // The top layer is laid out from the page, but WebKit still names the cell, from which Popper
  // would then measure.
  const page = popup.ownerDocument.documentElement;
  Object.defineProperty(popup, 'offsetParent', { value: page, configurable: true });
  // The stylesheet places a menu that Popper does not at its source. TypeScript 5 lacks the option.
  const show: (options: { source?: HTMLElement }) => void = popup.showPopover;
  show.call(popup, { source: popup.parentElement ?? undefined });
}
