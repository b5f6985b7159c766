import { InjectionToken, Type } from '@angular/core';

/** The statuses that have a view of their own; 0 is a request that got no answer. */
export type ErrorScreenErrorCodes = 0 | 401 | 403 | 404 | 500;

/** What `withHttpErrorConfig` takes. */
export interface HttpErrorConfig {
  /** Statuses that are left to the caller. */
  skipHandledErrorCodes?: readonly number[];
  errorScreen?: {
    /** Shows instead of the stock view. It gets what `eErrorComponents` lists. */
    component: Type<unknown>;
    /** All of them by default. */
    forWhichErrors?: readonly ErrorScreenErrorCodes[];
    hideCloseIcon?: boolean;
  };
}

/** The configuration given to `withHttpErrorConfig`. */
export const HTTP_ERROR_CONFIG = new InjectionToken<HttpErrorConfig>('HTTP_ERROR_CONFIG', {
  factory: () => ({}),
});

/** Replacement keys of the error views. Inputs: `status`, `title`, `details`. Output: `dismissed`. */
export enum eErrorComponents {
  Offline = 'Theme.Error0Component',
  Unauthorized = 'Theme.Error401Component',
  Forbidden = 'Theme.Error403Component',
  NotFound = 'Theme.Error404Component',
  ServerError = 'Theme.Error500Component',
}

/** Takes over some HTTP errors. Only the first handler that can handle an error runs. */
export interface CustomHttpErrorHandlerService {
  /** Higher is asked first. Every custom handler is asked before a stock view shows. */
  readonly priority: number;
  canHandle(error: unknown): boolean;
  execute(error: unknown): void;
}

/** A multi provider of error handlers. */
export const CUSTOM_ERROR_HANDLERS = new InjectionToken<readonly CustomHttpErrorHandlerService[]>(
  'CUSTOM_ERROR_HANDLERS',
);

/** Usual priorities of error handlers. */
export const CUSTOM_HTTP_ERROR_HANDLER_PRIORITY = {
  veryLow: -99,
  low: -9,
  normal: 0,
  high: 9,
  veryHigh: 99,
} as const;
