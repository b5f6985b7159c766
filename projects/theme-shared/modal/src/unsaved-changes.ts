import { DOCUMENT, DestroyRef, Injectable, InjectionToken, inject } from '@angular/core';
import { CanDeactivateFn, Router } from '@angular/router';
import { Confirmation, ConfirmationService } from '@pergola/theme-shared/feedback';
import { Observable, map } from 'rxjs';

/** Provide `true` to let every modal close without asking. */
export const SUPPRESS_UNSAVED_CHANGES_WARNING = new InjectionToken<boolean>(
  'SUPPRESS_UNSAVED_CHANGES_WARNING',
);

interface ModalCheck {
  unsaved(): boolean;
  /** False while its page is kept aside, where a navigation cannot lose its input. */
  showing(): boolean;
}

/** Knows whether an open modal holds input that is not saved, and asks before it is lost. */
@Injectable({ providedIn: 'root' })
export class UnsavedChanges {
  readonly #confirmation = inject(ConfirmationService);

  readonly checks = new Set<ModalCheck>();

  constructor() {
    const window = inject(DOCUMENT).defaultView;
    const warn = (event: Event) => {
      if ([...this.checks].some((check) => check.unsaved())) event.preventDefault();
    };
    window?.addEventListener('beforeunload', warn);
    inject(DestroyRef).onDestroy(() => window?.removeEventListener('beforeunload', warn));
  }

  existOnScreen(): boolean {
    return [...this.checks].some((check) => check.showing() && check.unsaved());
  }

  confirmDiscard(): Observable<boolean> {
    return this.#confirmation
      .warn('Pergola::Unsaved:Detail', 'Pergola::Unsaved', {
        yesText: 'Pergola::Unsaved:Discard',
        cancelText: 'Pergola::Unsaved:Keep',
      })
      .pipe(map((status) => status === Confirmation.Status.confirm));
  }
}

/**
 * For a route's `canDeactivate`: asks before a navigation closes a modal with unsaved input, unless
 * the navigation has `info: { discardChanges: true }`.
 */
export const unsavedChangesGuard: CanDeactivateFn<unknown> = () => {
  const unsaved = inject(UnsavedChanges);
  const info = inject(Router).currentNavigation()?.extras.info as { discardChanges?: boolean };
  return info?.discardChanges || !unsaved.existOnScreen() || unsaved.confirmDiscard();
};
