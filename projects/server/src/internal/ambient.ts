import { AsyncLocalStorage } from 'node:async_hooks';

type Frame = Map<object, unknown>;

// Every AsyncLocalStorage adds a cost to every promise, so all ambient values share one.
const storage = new AsyncLocalStorage<Frame>();

/** A value that follows asynchronous calls and is invisible to concurrent ones. */
export class Ambient<T> {
  get value(): T | undefined {
    return storage.getStore()?.get(this) as T | undefined;
  }

  /** Makes `value` current for the callback and whatever it starts. */
  run<R>(value: T | undefined, callback: () => R): R {
    return storage.run(new Map(storage.getStore()).set(this, value), callback);
  }

  /** Sets the value for the rest of the request. Only for steps of the request pipeline. */
  set(value: T): void {
    storage.getStore()?.set(this, value);
  }
}

/** Runs the callback with no ambient values. */
export function runDetached<R>(callback: () => R): R {
  return storage.run(new Map(), callback);
}

/** Returns a function that runs a callback with the ambient values of this moment. */
export function captureAmbient(): <R>(callback: () => R) => R {
  const frame = storage.getStore() ?? new Map<object, unknown>();
  return (callback) => storage.run(frame, callback);
}
