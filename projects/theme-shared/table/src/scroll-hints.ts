import { DestroyRef, ElementRef, afterNextRender, inject } from '@angular/core';

/**
 * Names the sides on which the table has columns out of view in its `data-more` attribute, for the
 * stylesheet to shade. Needs the injection context of a directive on the table.
 */
export function hintAtScrolling(): void {
  const table: HTMLElement = inject(ElementRef).nativeElement;
  const destroyRef = inject(DestroyRef);

  // This runs outside Angular's zone, so scrolling starts no change detection.
  afterNextRender(() => {
    const scroller = table.querySelector<HTMLElement>('[role=table]');
    if (!scroller) return;
    const update = () => {
      // Right to left, the position is negative. It may be a fraction, which the widths are not.
      const start = Math.abs(scroller.scrollLeft);
      const end = scroller.scrollWidth - scroller.clientWidth - start;
      table.dataset['more'] = `${start > 1 ? 'start' : ''} ${end > 1 ? 'end' : ''}`.trim();
    };
    const observer = new ResizeObserver(update);
    // The rows are as wide as all columns together.
    for (const box of [scroller, ...Array.from(scroller.children)]) observer.observe(box);
    scroller.addEventListener('scroll', update, { passive: true });
    destroyRef.onDestroy(() => observer.disconnect());
  });
}
