import { Observable, firstValueFrom, isObservable } from 'rxjs';

/** A value that is there now or arrives later. */
export type Awaitable<T> = T | Promise<T> | Observable<T>;

/** Resolves with the first value of `source`. */
export function toPromise<T>(source: Awaitable<T>): Promise<T> {
  return isObservable(source) ? firstValueFrom(source) : Promise.resolve(source);
}

/** Whether a value arrives later. Under zone.js, the browser's promises are no `Promise` instances. */
export function isDeferred<T>(source: Awaitable<T>): source is Promise<T> | Observable<T> {
  return isObservable(source) || typeof (source as Partial<Promise<T>> | null)?.then === 'function';
}
