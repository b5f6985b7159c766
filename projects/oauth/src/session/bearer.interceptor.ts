import {
  HttpErrorResponse,
  HttpEvent,
  HttpHandler,
  HttpInterceptor,
  HttpRequest,
  HttpResponse,
} from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import {
  ApplicationConfigurationDto,
  EnvironmentService,
  IS_EXTERNAL_REQUEST,
} from '@pergola/core';
import { Observable, catchError, defer, mergeMap, of, throwError } from 'rxjs';
import { TokenSource } from './token-source';
import { TokenStore, Tokens } from './token-store';

type Events = Observable<HttpEvent<unknown>>;

/** Sends the access token to the configured APIs, and renews it once if they turn it down. */
@Injectable({ providedIn: 'root' })
export class BearerInterceptor implements HttpInterceptor {
  private readonly environment = inject(EnvironmentService);
  private readonly store = inject(TokenStore);
  private readonly source = inject(TokenSource);

  intercept(request: HttpRequest<unknown>, next: HttpHandler): Events {
    const wanted =
      !request.context.get(IS_EXTERNAL_REQUEST) &&
      !request.headers.has('Authorization') &&
      this.environment.isApiUrl(request.url);
    if (!wanted || !this.store.read()) return next.handle(request);
    return obtain(request, () => this.source.current()).pipe(
      mergeMap((tokens) =>
        tokens ? this.sendWithRetry(request, next, tokens) : next.handle(request),
      ),
    );
  }

  private sendWithRetry(request: HttpRequest<unknown>, next: HttpHandler, tokens: Tokens): Events {
    const retry = (firstAnswer: Events) =>
      obtain(request, () => this.source.replace(tokens)).pipe(
        mergeMap((renewed) => {
          // A request is never repeated in the name of whoever has signed in since.
          if (renewed?.signInId !== tokens.signInId) return firstAnswer;
          return this.send(request, next, renewed, (answer, anonymous) => {
            if (anonymous) this.source.discard(renewed);
            return answer;
          });
        }),
      );
    // Without a refresh token, one API's 401 is no reason to give up a token that others take.
    return this.send(request, next, tokens, (answer, anonymous) =>
      tokens.refreshToken || anonymous ? retry(answer) : answer,
    );
  }

  private send(
    request: HttpRequest<unknown>,
    next: HttpHandler,
    tokens: Tokens,
    onTurnedDown: (answer: Events, anonymous: boolean) => Events,
  ): Events {
    const signed = request.clone({ setHeaders: { Authorization: `Bearer ${tokens.accessToken}` } });
    return next.handle(signed).pipe(
      catchError((error: unknown) =>
        error instanceof HttpErrorResponse ? of(error) : throwError(() => error),
      ),
      mergeMap((event) => {
        if (!(event instanceof HttpErrorResponse)) {
          return showsNoUser(request, event) ? onTurnedDown(of(event), true) : of(event);
        }
        // ABP takes the tenant from the token, so a token of a closed tenant fails every request.
        if (event.headers.has('Abp-Tenant-Resolve-Error')) this.source.discard(tokens);
        const failure = throwError(() => event);
        return event.status === 401 ? onTurnedDown(failure, false) : failure;
      }),
    );
  }
}

/** A provider that is out of reach fails the request as a lost connection does. */
function obtain(
  { url }: HttpRequest<unknown>,
  tokens: () => Promise<Tokens | null>,
): Observable<Tokens | null> {
  return defer(tokens).pipe(
    catchError((error: unknown) => {
      const statusText = 'The access token could not be renewed';
      return throwError(() => new HttpErrorResponse({ error, status: 0, statusText, url }));
    }),
  );
}

/** ABP's configuration is open to all, so it answers a bad token as it does a visitor. */
function showsNoUser({ url }: HttpRequest<unknown>, event: HttpEvent<unknown>): boolean {
  if (!(event instanceof HttpResponse)) return false;
  const body = event.body as Partial<ApplicationConfigurationDto> | null;
  return (
    url.endsWith('/api/abp/application-configuration') &&
    body?.currentUser?.isAuthenticated === false
  );
}
