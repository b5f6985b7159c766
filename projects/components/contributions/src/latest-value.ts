import { ErrorHandler, Signal, effect, inject, signal, untracked } from '@angular/core';
import { Awaitable, ɵisDeferred } from '@pergola/core';
import { from } from 'rxjs';

/**
 * The latest value of whatever `source` gives, now or later. A failure is reported, and leaves no
 * value. Needs an injection context.
 */
export function latestValue<T>(source: () => Awaitable<T>): Signal<T | undefined> {
  const errors = inject(ErrorHandler);
  const value = signal<T | undefined>(undefined);
  const error = (cause: unknown) => {
    value.set(undefined);
    untracked(() => errors.handleError(cause));
  };
  effect((onCleanup) => {
    try {
      const answer = source();
      const later = ɵisDeferred(answer);
      value.set(later ? undefined : answer);
      if (!later) return;
      const next = (latest: T) => value.set(latest);
      const subscription = untracked(() => from(answer).subscribe({ next, error }));
      onCleanup(() => subscription.unsubscribe());
    } catch (cause) {
      error(cause);
    }
  });
  return value;
}
