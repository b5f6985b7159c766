import { DOCUMENT, Injectable, inject } from '@angular/core';
import { AbpLocalStorageService } from '@pergola/core';
import { OAuthSettings } from './oauth-settings';
import type { ProviderClient } from './provider-client';

/** Loads the protocol code when it is first needed; a visit with a valid token needs none. */
@Injectable({ providedIn: 'root' })
export class ProviderConnection {
  private readonly settings = inject(OAuthSettings);
  private readonly storage = inject(AbpLocalStorageService);
  private readonly document = inject(DOCUMENT);
  private client?: ProviderClient;

  async open(): Promise<ProviderClient> {
    const { ProviderClient } = await import('./provider-client');
    const window = this.document.defaultView as Window;
    return (this.client ??= new ProviderClient(this.settings.read(), window, this.statePrefix));
  }

  /** Whether `url` answers a sign-in that this browser began, and that is still open. */
  isAnswer({ searchParams }: URL): boolean {
    const answered = searchParams.has('code') || searchParams.has('error');
    return answered && !!this.storage.getItem(this.statePrefix + searchParams.get('state'));
  }

  private get statePrefix(): string {
    return `${this.settings.key}:state:`;
  }
}
