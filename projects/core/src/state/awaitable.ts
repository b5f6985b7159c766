import { Observable, firstValueFrom, isObservable } from 'rxjs';

/** A value that is there now or arrives later. */
export type Awaitable<T> = T | Promise<T> | Observable<T>;

/** Resolves with the first value of `source`. */
export function toPromise<T>(source: Awaitable<T>): Promise<T> {
  return isObservable(source) ? firstValueFrom(source) : Promise.resolve(source);
}
