import { ApplicationRef, Injector, NgZone } from '@angular/core';

/** An app that polls, or has an interval running under zone.js, never becomes stable. */
const LONGEST_WAIT_MS = 3000;

/** Resolves once the app has nothing left to load or render, or has had time enough for that. */
export function whenSettled(injector: Injector): Promise<void> {
  return new Promise((resolve) => {
    void injector.get(ApplicationRef).whenStable().then(resolve);
    // Inside the zone, the timer itself would keep the app from becoming stable.
    injector.get(NgZone).runOutsideAngular(() => setTimeout(resolve, LONGEST_WAIT_MS));
  });
}
