import { DOCUMENT, DestroyRef, ErrorHandler, Injectable, inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ConfigStateService } from '@pergola/core';
import { fromEvent, merge } from 'rxjs';
import { TokenSource } from './token-source';
import { TokenStore } from './token-store';

/** Keeps what this tab shows in step with the session that all tabs share. */
@Injectable({ providedIn: 'root' })
export class SessionSync {
  private readonly store = inject(TokenStore);
  private readonly source = inject(TokenSource);
  private readonly config = inject(ConfigStateService);
  private readonly errors = inject(ErrorHandler);
  private readonly document = inject(DOCUMENT);
  private readonly destroyRef = inject(DestroyRef);
  private started = false;
  private signInId?: string;
  /** The user whose data this page may hold, even after their session has run out. */
  private subject: unknown;

  start(): void {
    if (this.started) return;
    this.started = true;
    const tokens = this.store.read();
    this.signInId = tokens?.signInId;
    this.subject = tokens?.claims['sub'];
    this.store.watch(() => this.follow());
    // A page that the Back button restores has missed the storage events.
    merge(this.source.ended, fromEvent(this.document.defaultView as Window, 'pageshow'))
      .pipe(takeUntilDestroyed(this.destroyRef))
      .subscribe(() => this.follow());
  }

  private follow(): void {
    const tokens = this.store.read();
    const subject = tokens?.claims['sub'];
    const userLeft = this.subject && (tokens ? subject !== this.subject : this.store.signedOut);
    const changed = tokens?.signInId !== this.signInId;
    this.signInId = tokens?.signInId;
    this.subject = userLeft ? subject : (subject ?? this.subject);
    // Loading the page anew drops the last user's data, and runs the guards again.
    if (userLeft) this.document.location.reload();
    // Also then, since a page with unsaved changes may refuse to unload.
    if (changed) {
      this.config.refreshAppState().subscribe({ error: (error) => this.errors.handleError(error) });
    }
  }
}
