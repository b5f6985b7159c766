import { ErrorHandler } from '@angular/core';
import { Awaitable } from '@pergola/core';
import { Observable, defaultIfEmpty, defer, firstValueFrom, isObservable, take } from 'rxjs';
import { reportFault } from './failures';

/**
 * Calls an app's callback on subscription, and gives its first answer or its failure, however they
 * come. The answer may be missing: a 204 has a null body, and a stream may end without a value.
 */
export function firstAnswer<T>(call: () => Awaitable<T>): Observable<T | null> {
  return defer(() => {
    const answer = call();
    return isObservable(answer) ? answer : Promise.resolve(answer);
  }).pipe(take(1), defaultIfEmpty(null));
}

/** Awaits an app's yes or no. No answer is a no, and so is a failure, which is reported. */
export async function isAllowed(
  ask: () => Awaitable<boolean>,
  errors: ErrorHandler,
): Promise<boolean> {
  try {
    return !!(await firstValueFrom(firstAnswer(ask)));
  } catch (error) {
    reportFault(error, errors);
    return false;
  }
}
