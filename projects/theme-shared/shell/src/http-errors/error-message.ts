import { HttpErrorResponse } from '@angular/common/http';
import { getRemoteError } from '@pergola/core';

/** What the user is told about a failure. Both texts are keys; `_::` marks a server's own words. */
export interface ErrorMessage {
  status: number;
  title: string;
  details: string;
  /** The status whose view shows it, unless the server has explained the failure itself. */
  view?: number;
}

/** Puts a failure into words. */
export function describeError(error: HttpErrorResponse): ErrorMessage {
  const { status } = error;
  const remote = getRemoteError(error);
  const view = status >= 500 ? 500 : [0, 401, 403, 404].find((known) => known === status);
  if (remote && status !== 401) {
    const lines = remote.validationErrors?.map(({ message }) => message).join('\n');
    return {
      status,
      title: `_::${remote.message}`,
      details: `_::${remote.details || lines || ''}`,
    };
  }
  const key = `Pergola::Error:${view ?? 'Other'}`;
  return { status, title: key, details: `${key}:Detail`, view };
}
