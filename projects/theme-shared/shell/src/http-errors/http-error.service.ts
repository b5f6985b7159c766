import { HttpErrorResponse } from '@angular/common/http';
import { ComponentRef, Injectable, Injector, inject, untracked } from '@angular/core';
import { NavigationEnd, NavigationError, Router } from '@angular/router';
import { AuthService, ConfigStateService, HttpErrorReporterService } from '@pergola/core';
import { createOverlay } from '../dialog/overlay';
import {
  CUSTOM_ERROR_HANDLERS,
  CustomHttpErrorHandlerService,
  HTTP_ERROR_CONFIG,
} from './error-config';
import { ErrorDialogComponent } from './error-dialog.component';
import { ErrorMessage, describeError } from './error-message';

/** The code of the router's error for a URL that no route matches. */
const NO_MATCHING_ROUTE = 4002;

/** Gives each reported error to the first handler that takes it, or else shows it. */
@Injectable({ providedIn: 'root' })
export class HttpErrorService {
  readonly #injector = inject(Injector);
  readonly #router = inject(Router);
  readonly #config = inject(HTTP_ERROR_CONFIG);
  #dialog?: ComponentRef<ErrorDialogComponent>;
  #checkingSession = false;

  /** Handlers that live as long as a view does; they are asked after the app's own. */
  readonly temporaryHandlers = new Set<CustomHttpErrorHandlerService>();

  constructor() {
    inject(HttpErrorReporterService).reporter$.subscribe((error) =>
      untracked(() => this.#handle(error)),
    );
    this.#router.events.subscribe((event) => {
      // A page that opens takes the view away; a list that writes its state to the URL does not.
      if (event instanceof NavigationEnd && !this.#router.currentNavigation()?.extras.replaceUrl) {
        this.#close();
      }
      if (event instanceof NavigationError && event.error?.code === NO_MATCHING_ROUTE) {
        this.#handle(new HttpErrorResponse({ status: 404, url: event.url }));
      }
    });
  }

  /** Shows a message over the page, which keeps its state. It replaces an earlier one. */
  show(message: ErrorMessage): void {
    this.#close();
    this.#dialog = createOverlay(this.#injector, ErrorDialogComponent, {
      message,
      close: () => this.#close(),
    });
  }

  #close(): void {
    this.#dialog?.destroy();
    this.#dialog = undefined;
  }

  #handle(error: HttpErrorResponse): void {
    if (this.#config.skipHandledErrorCodes?.includes(error.status)) return;
    const custom = [...this.#injector.get(CUSTOM_ERROR_HANDLERS, [])];
    const handlers = [...custom.sort((a, b) => b.priority - a.priority), ...this.temporaryHandlers];
    const handler = handlers.find((candidate) => candidate.canHandle(error));
    if (handler) return handler.execute(error);
    if (error.status === 401 || error.status === 403) this.#checkSession();
    this.show(describeError(error));
  }

  /** A refusal means that the menu may offer what the user can no longer do. */
  #checkSession(): void {
    if (this.#checkingSession || this.#router.currentNavigation()) return;
    if (this.#injector.get(AuthService).canSignIn === false) return;
    this.#checkingSession = true;
    const done = () => (this.#checkingSession = false);
    // The user is already being told of a failure, so a second one adds nothing.
    this.#injector.get(ConfigStateService).refreshAppState().subscribe({ next: done, error: done });
  }
}
