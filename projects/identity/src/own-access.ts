import { Injectable, inject } from '@angular/core';
import { ɵignoreFailure } from '@pergola/components/answers';
import { ConfigStateService } from '@pergola/core';
import { MonoTypeOperatorFunction, tap } from 'rxjs';

/** Loads the configuration again after a change that may concern the signed-in user. */
@Injectable({ providedIn: 'root' })
export class OwnAccess {
  private readonly config = inject(ConfigStateService);

  isUser(id: string | undefined): boolean {
    return !!id && id === this.config.currentUser().id;
  }

  /** Servers compare role names without regard to case. */
  hasRole(name: string | undefined): boolean {
    return this.config.currentUser().roles.some((own) => own.toUpperCase() === name?.toUpperCase());
  }

  /** Whether grants to that holder may reach the user. Those to an unknown kind of holder may. */
  isHolder(providerName: string, providerKey: string): boolean {
    if (providerName === 'U') return this.isUser(providerKey);
    return providerName !== 'R' || this.hasRole(providerKey);
  }

  /** Reloads once the change has succeeded. */
  reloadIf<T>(concerned: boolean): MonoTypeOperatorFunction<T> {
    return tap(() => {
      if (concerned) this.config.refreshAppState().pipe(ɵignoreFailure()).subscribe();
    });
  }
}
