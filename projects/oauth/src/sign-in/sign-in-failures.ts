import { HttpErrorResponse } from '@angular/common/http';
import { ErrorHandler, Injectable, inject } from '@angular/core';
import { HttpErrorReporterService, LocalizationService } from '@pergola/core';

/** Tells the user why a sign-in failed, in the way that the app shows failed requests. */
@Injectable({ providedIn: 'root' })
export class SignInFailures {
  private readonly reporter = inject(HttpErrorReporterService);
  private readonly localization = inject(LocalizationService);
  private readonly errors = inject(ErrorHandler);

  report(cause: unknown): void {
    const { error: code, message: details } = (cause ?? {}) as { error?: string; message?: string };
    // With an OAuth error code, the provider has given its answer: that is no fault of the app.
    if (!code) this.errors.handleError(new Error(`Pergola: sign-in failed. ${details}`, { cause }));
    const unreachable = cause instanceof TypeError || (cause as Error)?.name === 'ErrorTimeout';
    const message = this.localization.instant('Pergola::Error:401');
    this.reporter.reportError(
      new HttpErrorResponse(
        unreachable
          ? { status: 0, error: cause }
          : { status: 400, error: { error: { code, message, details } } },
      ),
    );
  }
}
