import { Location } from '@angular/common';

/** The router URL that `wanted` names, or the home page if it leads anywhere but into this app. */
export function toReturnUrl(wanted: unknown, origin: string, location: Location): string {
  if (typeof wanted !== 'string') return '/';
  try {
    const url = new URL(wanted, origin);
    const path = url.pathname + url.search + url.hash;
    if (url.origin !== origin || !/^\/(?!\/)/.test(path)) return '/';
    // Only a full address includes the app's base path.
    return wanted.startsWith(origin) ? location.normalize(path) || '/' : path;
  } catch {
    return '/';
  }
}
