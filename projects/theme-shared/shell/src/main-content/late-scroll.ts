// This file loads lazily. Importing a value here would split an app's main chunk, and grow it.
import type { DestroyRef, NgZone } from '@angular/core';
import type { EventType, Router } from '@angular/router';

/** Taller than any page, and within what every browser can lay out. */
const STRETCHED = '10000000px';
const USER_INPUT = ['wheel', 'pointerdown', 'keydown'];

/**
 * Finishes the scrolling of Back and Forward on a page whose content arrives late. The router, or
 * else the browser, restores the old place once, when the page is still too short for it.
 *
 * Whether they restore it is the app's setting, which cannot be read. So the page is stretched
 * while they act, and wherever they take it is the place to return to.
 */
export class LateScroll {
  #stop?: () => void;

  constructor(
    { defaultView: window }: Document,
    router: Router,
    types: typeof EventType,
    private readonly zone: NgZone,
    destroyRef: DestroyRef,
  ) {
    // DOM emulations in tests have no layout.
    if (!window?.ResizeObserver || destroyRef.destroyed) return;

    const onPopState = ({ state }: PopStateEvent) => {
      this.#stop?.();
      // An entry without state is a plain link to a fragment.
      if (state && window.history.scrollRestoration === 'auto') this.#watch(window, setTimeout);
    };
    window.addEventListener('popstate', onPopState);

    const events = router.events.subscribe((event) => {
      if (event.type === types.Scroll) {
        const isRouters = event.position && window.history.scrollRestoration === 'manual';
        // The router scrolls as soon as its subscribers have heard of it.
        if (isRouters && event.scrollBehavior !== 'manual') this.#watch(window, queueMicrotask);
      } else if (event.type === types.NavigationStart) {
        // A list that writes its state into the URL stays on the page.
        if (!router.currentNavigation()?.extras.replaceUrl) this.#stop?.();
      }
    });

    destroyRef.onDestroy(() => {
      window.removeEventListener('popstate', onPopState);
      events.unsubscribe();
      this.#stop?.();
    });
  }

  /** Stretches the page until `later`, and then holds on to the place that it has been taken to. */
  #watch(window: Window, later: (callback: () => void) => unknown): void {
    this.#stop?.();
    const shrink = restyle(window.document.documentElement, {
      minHeight: STRETCHED,
      scrollBehavior: 'auto',
    });
    this.zone.runOutsideAngular(() => {
      let wanted = true;
      this.#stop = () => {
        if (wanted) shrink();
        wanted = false;
      };
      later(() => {
        if (!wanted) return;
        const top = window.scrollY;
        this.#stop?.();
        if (top) this.#stop = holdPlace(window, top);
      });
    });
  }
}

/** Scrolls to `top` whenever the page changes size, until the user acts or the app scrolls. */
function holdPlace(window: Window, top: number): () => void {
  const { body, documentElement: root } = window.document;
  // The browser would keep what lies below a list in view as its rows come in.
  const restoreAnchoring = restyle(root, { overflowAnchor: 'none' });
  const listeners = new AbortController();
  let left = window.scrollY;

  const observer = new ResizeObserver(() => {
    window.scrollTo({ top, behavior: 'instant' });
    left = window.scrollY;
  });
  const stop = () => {
    if (!listeners.signal.aborted) restoreAnchoring();
    listeners.abort();
    observer.disconnect();
  };
  const onScroll = () => {
    const end = root.scrollHeight - root.clientHeight;
    if (Math.abs(window.scrollY - Math.min(left, end)) > 1) stop();
  };

  // A body with a fixed height does not grow with its content.
  for (const box of [body, ...Array.from(body.querySelectorAll('main'))]) observer.observe(box);
  const options = { signal: listeners.signal, passive: true };
  window.addEventListener('scroll', onScroll, options);
  for (const type of USER_INPUT) window.addEventListener(type, stop, { ...options, capture: true });
  return stop;
}

/** Sets inline styles, and gives the function that puts the old ones back. */
function restyle({ style }: HTMLElement, values: Partial<CSSStyleDeclaration>): () => void {
  const names = Object.keys(values) as (keyof CSSStyleDeclaration)[];
  const old = Object.fromEntries(names.map((name) => [name, style[name]]));
  Object.assign(style, values);
  return () => Object.assign(style, old);
}
