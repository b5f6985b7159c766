import { DOCUMENT, Injectable, REQUEST, inject } from '@angular/core';

const ONE_YEAR = 365 * 24 * 60 * 60;

/** The page's cookies, or on the server those of the request. It never throws. */
@Injectable({ providedIn: 'root' })
export class Cookies {
  readonly #document = inject(DOCUMENT);
  readonly #request = inject(REQUEST, { optional: true });

  get(name: string): string | undefined {
    try {
      const header = this.#request ? this.#request.headers.get('cookie') : this.#document.cookie;
      const pair = header?.split(/;\s*/).find((entry) => entry.startsWith(`${name}=`));
      return pair && decodeURIComponent(pair.slice(name.length + 1));
    } catch {
      return undefined;
    }
  }

  set(name: string, value: string): void {
    try {
      this.#document.cookie = `${name}=${encodeURIComponent(value)};path=/;max-age=${ONE_YEAR};samesite=lax`;
    } catch {
      // Sandboxed frames and the server have no cookies to write.
    }
  }
}
