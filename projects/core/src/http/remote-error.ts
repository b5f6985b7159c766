import { HttpErrorResponse } from '@angular/common/http';

/** The `error` field of ABP's error envelope. */
export interface RemoteServiceErrorInfo {
  code?: string | null;
  message: string;
  details?: string | null;
  data?: Record<string, unknown> | null;
  validationErrors?: { message: string; members?: string[] | null }[] | null;
}

/** The envelope of a failed request, if it has one. */
export function getRemoteError(error: unknown): RemoteServiceErrorInfo | undefined {
  // Below 400, the body is Angular's report of an answer that it could not parse.
  if (!(error instanceof HttpErrorResponse) || error.status < 400) return undefined;
  let body = error.error as { error?: RemoteServiceErrorInfo } | string | null;
  try {
    // A request for text gets its errors as text too.
    if (typeof body === 'string') body = JSON.parse(body) as typeof body;
  } catch {
    return undefined;
  }
  const info = typeof body === 'object' ? body?.error : undefined;
  return typeof info?.message === 'string' ? info : undefined;
}
