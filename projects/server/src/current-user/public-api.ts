export { type Claim, ClaimTypes, type CurrentUserOptions, type Principal } from './claims';
export { CurrentTenant } from './current-tenant';
export { CurrentUser } from './current-user';
export { Authenticator, CurrentUserModule } from './current-user.module';
