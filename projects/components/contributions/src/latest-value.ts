import { Signal, effect, signal, untracked } from '@angular/core';
import { Awaitable } from '@pergola/core';
import { from, isObservable } from 'rxjs';

/** The latest value of whatever `source` gives, now or later. Needs an injection context. */
export function latestValue<T>(source: () => Awaitable<T>): Signal<T | undefined> {
  const value = signal<T | undefined>(undefined);
  effect((onCleanup) => {
    const answer = source();
    const later = isObservable(answer) || answer instanceof Promise;
    value.set(later ? undefined : answer);
    if (!later) return;
    const subscription = untracked(() => from(answer).subscribe((next) => value.set(next)));
    onCleanup(() => subscription.unsubscribe());
  });
  return value;
}
