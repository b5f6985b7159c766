import { Injectable, Injector, Signal, effect, inject, signal, untracked } from '@angular/core';
import { Observable, Subject, distinctUntilChanged, skip } from 'rxjs';

/** A signal that its owner can replace from anywhere, even while a template renders. */
export type State<T> = Signal<T> & { set(value: T): void };

/** Creates an app's state signals, and the observables that are views of them. */
@Injectable({ providedIn: 'root' })
export class StateFactory {
  readonly #injector = inject(Injector);
  readonly #written = new Subject<void>();

  /** A signal whose writes reach the observables of `observe` synchronously. */
  create<T>(initial: T): State<T> {
    const source = signal(initial);
    return Object.assign(source.asReadonly(), {
      set: (value: T) =>
        untracked(() => {
          if (Object.is(value, source())) return;
          source.set(value);
          this.#written.next();
        }),
    });
  }

  /** Emits what `read` returns on subscription, and again whenever that changes. */
  observe<T>(read: () => T): Observable<T> {
    return new Observable<T>((subscriber) =>
      untracked(() => {
        const emit = () => subscriber.next(read());
        subscriber.add(this.#written.subscribe(emit));
        // `read` may also depend on an app's own signals, which only an effect notices.
        const watcher = effect(
          () => {
            const value = read();
            untracked(() => subscriber.next(value));
          },
          { injector: this.#injector },
        );
        emit();
        return () => watcher.destroy();
      }),
    ).pipe(distinctUntilChanged());
  }

  /** Like `observe`, without the value at the time of subscription. */
  changes<T>(read: () => T): Observable<T> {
    return this.observe(read).pipe(skip(1));
  }
}
