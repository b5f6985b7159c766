import { DestroyRef, inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ɵStateFactory, ɵinjectPageAttached } from '@pergola/core';
import { EMPTY, Observable, Subject, catchError, filter, merge, takeUntil } from 'rxjs';

/** For a request whose failure `RestService` shows, and that the caller has nothing to add to. */
export function ignoreFailure<T>(): (source: Observable<T>) => Observable<T> {
  return catchError(() => EMPTY);
}

/** For the requests that fill a dialog: a newer one, or leaving the page, cancels the last. */
export function injectNewestOnly(): <T>(request: Observable<T>) => Observable<T> {
  const destroyRef = inject(DestroyRef);
  const superseded = new Subject<void>();
  const keptAside = inject(ɵStateFactory)
    .observe(ɵinjectPageAttached())
    .pipe(filter((attached) => !attached));
  return (request) => {
    superseded.next();
    return request.pipe(
      ignoreFailure(),
      takeUntil(merge(superseded, keptAside)),
      takeUntilDestroyed(destroyRef),
    );
  };
}
