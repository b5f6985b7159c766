import { isPlatformBrowser } from '@angular/common';
import {
  DOCUMENT,
  Injectable,
  Injector,
  NgZone,
  PLATFORM_ID,
  computed,
  effect,
  inject,
} from '@angular/core';
import { AbpLocalStorageService, AuthService, ConfigStateService } from '@pergola/core';
import { Confirmation, ConfirmationService, PageAlertService } from '@pergola/theme-shared';
import { Subscription, finalize, fromEvent, interval, merge } from 'rxjs';

const SETTING = 'Pergola.Account.IdleTimeoutMinutes';
/** The time of the last input in any tab. */
const STORAGE_KEY = 'abpLastActivity';
const INPUT_EVENTS = ['pointerdown', 'pointermove', 'keydown', 'wheel'];
const WARNING_MS = 60_000;
const TICK_MS = 1000;
const RETRY_MS = 30_000;

/** Signs the user out after a time without input in any tab, with a warning first. */
@Injectable({ providedIn: 'root' })
export class IdleTimeout {
  private readonly injector = inject(Injector);
  private readonly document = inject(DOCUMENT);
  private readonly zone = inject(NgZone);
  private readonly config = inject(ConfigStateService);
  private readonly storage = inject(AbpLocalStorageService);
  private lastInput = 0;
  private nextSignOut = 0;
  private warning?: Subscription;

  start(defaultMinutes: number): void {
    if (!isPlatformBrowser(this.injector.get(PLATFORM_ID))) return;
    const limit = computed(() => {
      const minutes = Number(this.config.getSetting(SETTING)) || defaultMinutes;
      return this.config.currentUser().isAuthenticated ? minutes * 60_000 : 0;
    });
    effect(
      (onCleanup) => {
        if (limit() <= 0) return;
        const watching = this.zone.runOutsideAngular(() => this.watch(limit()));
        onCleanup(() => watching.unsubscribe());
      },
      { injector: this.injector },
    );
  }

  private watch(limit: number): Subscription {
    this.touch();
    const inputs = INPUT_EVENTS.map((type) =>
      fromEvent(this.document, type, { capture: true, passive: true }),
    );
    const watching = merge(...inputs).subscribe(() => {
      // After the device has slept, the first input must not revive a session that has run out.
      const alive = this.idleTime() < limit && !this.warning;
      if (alive && Date.now() - this.lastInput > TICK_MS) this.touch();
    });
    watching.add(interval(TICK_MS).subscribe(() => this.check(limit)));
    watching.add(() => this.closeWarning());
    return watching;
  }

  private check(limit: number): void {
    const left = limit - this.idleTime();
    if (left <= 0) this.zone.run(() => this.signOut(true));
    else if (left > Math.min(WARNING_MS, limit / 2)) this.closeWarning();
    else if (!this.warning) this.zone.run(() => this.warn());
  }

  private warn(): void {
    this.warning = this.injector
      .get(ConfirmationService)
      .warn('Pergola::Idle:Detail', 'Pergola::Idle', {
        yesText: 'AbpUi::Logout',
        cancelText: 'Pergola::Idle:Stay',
      })
      .pipe(finalize(() => (this.warning = undefined)))
      .subscribe((status) =>
        status === Confirmation.Status.confirm ? this.signOut(false) : this.touch(),
      );
  }

  private closeWarning(): void {
    if (!this.warning) return;
    this.warning.unsubscribe();
    this.injector.get(ConfirmationService).clear();
  }

  private signOut(timedOut: boolean): void {
    if (Date.now() < this.nextSignOut) return;
    this.nextSignOut = Date.now() + RETRY_MS;
    this.closeWarning();
    this.injector
      .get(AuthService)
      .logout()
      .subscribe({
        complete: () => {
          if (timedOut)
            this.injector
              .get(PageAlertService)
              .show({ type: 'info', message: 'Pergola::Idle:SignedOut' });
        },
        // The failure has been shown, and a later check tries again.
        error: () => undefined,
      });
  }

  private touch(): void {
    this.lastInput = Date.now();
    this.nextSignOut = 0;
    this.storage.setItem(STORAGE_KEY, String(this.lastInput));
  }

  private idleTime(): number {
    const stored = Number(this.storage.getItem(STORAGE_KEY));
    return Date.now() - (stored <= Date.now() ? Math.max(stored, this.lastInput) : this.lastInput);
  }
}
