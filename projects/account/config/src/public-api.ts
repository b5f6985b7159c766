export {
  eAccountRouteNames,
  provideAccountConfig,
  type AccountOptions,
} from './provide-account-config';
export { LoginError, provideCookieAuth } from './cookie-auth.service';
