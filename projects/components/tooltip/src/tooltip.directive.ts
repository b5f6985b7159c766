import {
  Directive,
  ElementRef,
  PendingTasks,
  computed,
  effect,
  inject,
  input,
  signal,
} from '@angular/core';
import type { Tooltip } from '@pergola/components/contributions';
import { LocalizationService } from '@pergola/core';

/** Describes its element, and shows that text while the element has the pointer or the focus. */
@Directive({
  selector: '[abpTooltip]',
  host: {
    '[attr.aria-description]': 'text() || null',
    '(mouseenter)': 'open.set(true)',
    '(focusin)': 'open.set(true)',
    '(mouseleave)': 'open.set(false)',
    '(focusout)': 'open.set(false)',
  },
})
export class TooltipDirective {
  readonly #localization = inject(LocalizationService);
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;

  readonly abpTooltip = input<Tooltip>();

  protected readonly open = signal(false);
  protected readonly text = computed(() => {
    const { text, params = [] } = this.abpTooltip() ?? {};
    return this.#localization.instant(text, ...params);
  });

  constructor() {
    const tasks = inject(PendingTasks);
    const code = signal<typeof import('./tooltip-bubble') | undefined>(undefined);
    effect((onCleanup) => {
      if (!this.open() || !this.text()) return;
      const show = code()?.showBubble;
      if (!show) return tasks.run(async () => code.set(await import('./tooltip-bubble')));
      const side = this.abpTooltip()?.placement ?? 'top';
      const bubble = { text: this.text(), side, direction: this.#localization.direction() };
      onCleanup(show(this.#host, bubble, () => this.open.set(false)));
    });
  }
}
