import { HTTP_INTERCEPTORS } from '@angular/common/http';
import { DOCUMENT, EnvironmentProviders, inject, makeEnvironmentProviders } from '@angular/core';
import { AuthService, NAVIGATE_TO_MANAGE_PROFILE } from '@pergola/core';
import { OAuthSettings } from './provider/oauth-settings';
import { BearerInterceptor } from './session/bearer.interceptor';
import { AbpOAuthService } from './sign-in/oauth.service';

/** Signs users in at the OpenID provider that `environment.oAuthConfig` names. */
export function provideAbpOAuth(): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: AuthService, useExisting: AbpOAuthService },
    { provide: HTTP_INTERCEPTORS, useExisting: BearerInterceptor, multi: true },
    { provide: NAVIGATE_TO_MANAGE_PROFILE, useFactory: navigateToManageProfile },
  ]);
}

function navigateToManageProfile(): () => void {
  const settings = inject(OAuthSettings);
  const document = inject(DOCUMENT);
  return () => {
    const { issuer, manageProfileUrl } = settings.read();
    const url = new URL(manageProfileUrl ?? `${issuer}/Account/Manage`, document.baseURI);
    url.searchParams.set('returnUrl', document.location.href);
    document.location.assign(url);
  };
}
