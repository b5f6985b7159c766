import { Injector, Signal, SimpleChange, effect, inject, signal, untracked } from '@angular/core';
import { isObservable } from 'rxjs';
import { DEFAULT_PAGE_RENDER_STRATEGY, PAGE_RENDER_STRATEGY } from './page-render-strategy';

/**
 * Takes a part through the render strategy's hooks, and tells whether it renders.
 * While `type` is undefined the part does not exist. Needs an injection context.
 */
export function watchPagePart(
  type: Signal<string | undefined>,
  context: () => unknown = () => undefined,
): () => boolean {
  const strategy =
    inject(PAGE_RENDER_STRATEGY, { optional: true }) ??
    inject(DEFAULT_PAGE_RENDER_STRATEGY, { optional: true });
  if (!strategy) return () => type() !== undefined;

  const injector = inject(Injector);
  const allowed = signal(false);
  let known: unknown;

  effect((onCleanup) => {
    const name = type();
    if (name === undefined) return;
    untracked(() => strategy.onInit?.(name, injector, (known = context())));
    onCleanup(() => strategy.onDestroy?.(name, injector, known));
  });

  effect(() => {
    const next = context();
    if (type() === undefined || Object.is(next, known)) return;
    const change = new SimpleChange(known, next, false);
    known = next;
    untracked(() => strategy.onContextUpdate?.(change));
  });

  effect((onCleanup) => {
    const name = type();
    const answer = name !== undefined && strategy.shouldRender(name, context());
    allowed.set(answer === true);
    if (!isObservable(answer)) return;
    const subscription = untracked(() => answer.subscribe((value) => allowed.set(value)));
    onCleanup(() => subscription.unsubscribe());
  });

  return allowed;
}
