import { Injectable, inject } from '@angular/core';
import { Params, Router } from '@angular/router';
import {
  AbpLocalStorageService,
  AuthService,
  ConfigStateService,
  LocalConfiguration,
  LoginParams,
} from '@pergola/core';
import { Observable, switchMap } from 'rxjs';

const STORAGE_KEY = 'sampleAccount';

const ACCOUNTS: Record<string, LocalConfiguration | undefined> = {
  admin: {
    currentUser: { userName: 'admin', name: 'Sample Admin', email: 'admin@example.com' },
    grantedPolicies: [
      'Sample.Reports',
      'Sample.Reports.Export',
      'Sample.Settings',
      'Orders',
      'Orders.Create',
      'Orders.Update',
      'Orders.Delete',
    ],
  },
  reader: {
    currentUser: { userName: 'reader', name: 'Sample Reader', email: 'reader@example.com' },
    grantedPolicies: ['Sample.Reports', 'Orders'],
  },
};

/** Stands in for an identity system: the chosen sample account is kept in the browser. */
@Injectable({ providedIn: 'root' })
export class SampleAccounts {
  private readonly storage = inject(AbpLocalStorageService);
  private chosen = this.storage.getItem(STORAGE_KEY) ?? 'admin';

  current(): LocalConfiguration {
    return ACCOUNTS[this.chosen] ?? {};
  }

  choose(userName: string): void {
    this.chosen = userName;
    this.storage.setItem(STORAGE_KEY, userName);
  }
}

/** Connects the sample accounts to the shell's sign-in and sign-out. */
@Injectable()
export class SampleAuthService extends AuthService {
  private readonly accounts = inject(SampleAccounts);
  private readonly config = inject(ConfigStateService);
  private readonly router = inject(Router);

  override login({ username, redirectUrl }: LoginParams): Observable<unknown> {
    this.accounts.choose(username);
    return this.config
      .refreshAppState()
      .pipe(switchMap(async () => redirectUrl && this.router.navigateByUrl(redirectUrl)));
  }

  navigateToLogin(queryParams?: Params): void {
    void this.router.navigate(['/sign-in'], { queryParams });
  }

  logout(): Observable<unknown> {
    return this.login({ username: '', password: '', redirectUrl: '/' });
  }
}
