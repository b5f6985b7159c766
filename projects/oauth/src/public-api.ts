export { provideAbpOAuth } from './provide-oauth';
export { AbpOAuthService } from './sign-in/oauth.service';
