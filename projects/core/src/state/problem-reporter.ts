import { ErrorHandler, Injectable, inject, untracked } from '@angular/core';

/** Hands faults that the app survives to Angular's `ErrorHandler`. */
@Injectable({ providedIn: 'root' })
export class ProblemReporter {
  readonly #handler = inject(ErrorHandler);
  readonly #reported = new Set<string>();

  report(message: string, cause?: unknown): void {
    const reason = (cause as Partial<Error> | undefined)?.message;
    const error = new Error(`Pergola: ${message}${reason ? ` ${reason}` : ''}`, { cause });
    untracked(() => this.#handler.handleError(error));
  }

  /** For faults that are met again on every render. */
  reportOnce(message: string, cause?: unknown): void {
    if (this.#reported.has(message)) return;
    this.#reported.add(message);
    this.report(message, cause);
  }
}
