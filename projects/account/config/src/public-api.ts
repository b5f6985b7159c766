export { provideCookieAuth } from './cookie-auth.service';
export * from './login-error';
export * from './provide-account-config';
