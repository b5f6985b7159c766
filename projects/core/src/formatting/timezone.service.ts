import { Injectable, inject } from '@angular/core';
import { ConfigStateService } from '../configuration/config-state.service';

/** Tells which time zone the user works in. */
@Injectable({ providedIn: 'root' })
export class TimezoneService {
  private readonly config = inject(ConfigStateService);

  /** Whether the server keeps moments in UTC, rather than wall-clock times. */
  get isUtcClockEnabled(): boolean {
    return this.config.state().clock?.kind === 'Utc';
  }

  /** The IANA name from the user's settings under a UTC clock, else the browser's. */
  get timezone(): string {
    const chosen = this.config.state().timing?.timeZone.iana?.timeZoneName;
    try {
      const timeZone = (this.isUtcClockEnabled && chosen) || undefined;
      return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
    } catch {
      return new Intl.DateTimeFormat().resolvedOptions().timeZone;
    }
  }
}
