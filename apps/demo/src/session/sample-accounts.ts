import { Injectable, inject } from '@angular/core';
import { AuthService, RestService } from '@pergola/core';
import { Observable, catchError, map, of } from 'rxjs';

export interface SampleAccount {
  userName: string;
  password: string;
  isAdministrator: boolean;
}

/** The current tenant's sample accounts. The API offers them in development mode only. */
@Injectable({ providedIn: 'root' })
export class SampleAccounts {
  private readonly rest = inject(RestService);
  private readonly auth = inject(AuthService);

  list(): Observable<SampleAccount[]> {
    return this.rest
      .request<void, { items: SampleAccount[] }>(
        { method: 'GET', url: '/api/app/sample-accounts' },
        { skipHandleError: true },
      )
      .pipe(
        map(({ items }) => items),
        catchError(() => of([])),
      );
  }

  signIn({ userName, password }: SampleAccount, redirectUrl?: string): Observable<unknown> {
    return this.auth.login({ username: userName, password, redirectUrl });
  }
}
