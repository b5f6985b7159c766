import { HttpErrorResponse } from '@angular/common/http';
import { ErrorHandler } from '@angular/core';
import { getRemoteError } from '@pergola/core';

/** A request may fail on any day, and the user is shown that. Anything else is a fault in the app. */
export function reportFault(error: unknown, errors: ErrorHandler): void {
  if (!(error instanceof HttpErrorResponse)) errors.handleError(error);
}

/** Why a server has refused a request, in its own words, if it has given any. */
export function serverReasonOf(error: unknown): string | undefined {
  const remote = getRemoteError(error);
  return remote?.validationErrors?.map(({ message }) => message).join(' ') || remote?.message;
}
