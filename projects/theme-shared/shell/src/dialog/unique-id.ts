import { InjectionToken, inject } from '@angular/core';

const COUNTER = new InjectionToken('ID_COUNTER', { factory: () => ({ last: 0 }) });

/** An element id that is unique in the app. Needs an injection context. */
export function uniqueId(prefix: string): string {
  return `abp-${prefix}-${++inject(COUNTER).last}`;
}
