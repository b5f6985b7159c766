import { inject } from '@angular/core';
import { ActivatedRoute } from '@angular/router';

/** The page to open after signing in: the query's `returnUrl` if it is a path in the app. */
export function injectReturnUrl(): string {
  const url = inject(ActivatedRoute).snapshot.queryParamMap.get('returnUrl') ?? '';
  return /^\/(?![/\\])/.test(url) ? url : '/';
}
