import { DOCUMENT, Injectable, inject } from '@angular/core';
import { EnvironmentService, OAuthConfig } from '@pergola/core';

/** A checked `oAuthConfig` with its defaults. The issuer has no slash at its end. */
export interface Settings extends OAuthConfig {
  issuer: string;
  clientId: string;
  redirectUri: string;
  postLogoutRedirectUri: string;
  scope: string;
}

const LOOPBACK = /^((.+\.)?localhost|127(\.\d+){3}|\[::1\])$/;

/** Reads `environment.oAuthConfig` each time, since start-up may write the tenant into it. */
@Injectable({ providedIn: 'root' })
export class OAuthSettings {
  private readonly environment = inject(EnvironmentService);
  private readonly document = inject(DOCUMENT);

  /** Names this client at this issuer, so that apps on one origin keep their tokens apart. */
  get key(): string {
    const { issuer, clientId } = this.environment.getEnvironment().oAuthConfig ?? {};
    return `pergolaOAuth:${clientId}@${withoutEndSlash(String(issuer))}`;
  }

  /** Throws an error that names the first setting that is missing or wrong. */
  read(): Settings {
    const config = this.environment.getEnvironment().oAuthConfig;
    if (!config) throw new Error('provideAbpOAuth() needs environment.oAuthConfig.');
    const { issuer = '', clientId, responseType, requireHttps = 'remoteOnly' } = config;
    if (!/^https?:\/\/[^\s/?#]+[^\s?#]*$/i.test(issuer)) {
      throw invalid('issuer', `must be an http(s) URL without a query, not "${issuer}"`);
    }
    if (!clientId) throw invalid('clientId', 'is missing');
    if (responseType !== 'code') {
      throw invalid('responseType', 'must be "code": there is no password or implicit flow');
    }
    const { protocol, hostname } = new URL(issuer);
    const mayBePlain = !requireHttps || (requireHttps === 'remoteOnly' && LOOPBACK.test(hostname));
    if (protocol !== 'https:' && !mayBePlain) {
      throw invalid('issuer', 'must use HTTPS, unless requireHttps is false');
    }
    const redirectUri = this.absolute(config.redirectUri);
    const scopes = new Set(['openid', ...(config.scope?.match(/\S+/g) ?? ['profile'])]);
    return {
      ...config,
      issuer: withoutEndSlash(issuer),
      clientId,
      redirectUri,
      postLogoutRedirectUri: this.absolute(config.postLogoutRedirectUri || redirectUri),
      scope: [...scopes].join(' '),
    };
  }

  /** Providers compare these addresses letter by letter, so an absolute one stays as written. */
  private absolute(url = ''): string {
    return /^[a-z][\w+.-]*:/i.test(url) ? url : new URL(url || '.', this.document.baseURI).href;
  }
}

function withoutEndSlash(url: string): string {
  return url.replace(/\/+$/, '');
}

function invalid(name: keyof OAuthConfig, problem: string): Error {
  return new Error(`environment.oAuthConfig.${name} ${problem}.`);
}
