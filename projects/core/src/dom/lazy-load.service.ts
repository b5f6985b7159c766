import { CSP_NONCE, DOCUMENT, Injectable, inject } from '@angular/core';
import { Observable, defer, retry, shareReplay, tap } from 'rxjs';
import { LoadingStrategy } from './loading-strategy';

/** Loads scripts and stylesheets on demand, each path only once. */
@Injectable({ providedIn: 'root' })
export class LazyLoadService {
  private readonly document = inject(DOCUMENT);
  private readonly nonce = inject(CSP_NONCE, { optional: true });
  private readonly loads = new Map<string, Observable<Event>>();
  private readonly elements = new Map<string, HTMLScriptElement | HTMLLinkElement>();

  /** The elements of the paths that have loaded. */
  readonly loaded: ReadonlyMap<string, HTMLScriptElement | HTMLLinkElement> = this.elements;

  /** Loads on subscription. Callers of one path share its load; after a failure it can be tried anew. */
  load(strategy: LoadingStrategy, retryTimes = 0, retryDelay = 0): Observable<Event> {
    const { path } = strategy;
    return defer(() => {
      const load =
        this.loads.get(path) ??
        strategy.createStream(this.document, this.nonce).pipe(
          retry({ count: retryTimes, delay: retryDelay }),
          tap({
            next: () => strategy.element && this.elements.set(path, strategy.element),
            error: () => this.loads.delete(path),
          }),
          shareReplay(1),
        );
      this.loads.set(path, load);
      return load;
    });
  }

  /** Removes a loaded path's element, and tells whether there was one. */
  remove(path: string): boolean {
    const element = this.elements.get(path);
    if (!element) return false;
    element.remove();
    this.loads.delete(path);
    return this.elements.delete(path);
  }
}
