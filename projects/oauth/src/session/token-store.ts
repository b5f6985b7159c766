import { Injectable, inject } from '@angular/core';
import { AbpLocalStorageService } from '@pergola/core';
import { OAuthSettings } from '../provider/oauth-settings';

/** A session as it is stored. Times are in milliseconds, by this device's clock. */
export interface Tokens {
  /** Stays the same through renewals. */
  signInId: string;
  accessToken: string;
  refreshToken?: string;
  idToken?: string;
  claims: Record<string, unknown>;
  receivedAt: number;
  expiresAt?: number;
}

/** Takes the place of the tokens when the user signs out, as opposed to a session that ran out. */
const SIGNED_OUT = '{"signedOut":true}';

/** Keeps the tokens where all tabs find them. On the server it holds nothing. */
@Injectable({ providedIn: 'root' })
export class TokenStore {
  private readonly storage = inject(AbpLocalStorageService);
  private readonly settings = inject(OAuthSettings);

  /** Whether the user has signed out, and not in again since. */
  get signedOut(): boolean {
    return this.storage.getItem(this.settings.key) === SIGNED_OUT;
  }

  /** The tokens; a damaged entry counts as none. */
  read(): Tokens | null {
    try {
      const tokens = JSON.parse(this.storage.getItem(this.settings.key) ?? '') as Tokens;
      const usable = /^[ -~]+$/.test(tokens.accessToken ?? '') && tokens.signInId && tokens.claims;
      return usable ? tokens : null;
    } catch {
      return null;
    }
  }

  write(tokens: Tokens): void {
    this.storage.setItem(this.settings.key, JSON.stringify(tokens));
    if (this.read()?.accessToken !== tokens.accessToken) {
      throw new Error("The session could not be saved: the browser's storage is full or blocked.");
    }
  }

  clear(): void {
    this.storage.removeItem(this.settings.key);
  }

  markSignedOut(): void {
    this.storage.setItem(this.settings.key, SIGNED_OUT);
  }

  /** Calls `listener` when another tab changes the tokens. The returned function stops that. */
  watch(listener: () => void): () => void {
    return this.storage.watch(this.settings.key, listener);
  }
}
