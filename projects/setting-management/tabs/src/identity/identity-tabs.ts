import { Component } from '@angular/core';
import { IdentitySettingsComponent, provideIdentityTab } from './identity-settings.component';
import { count, flag } from './identity-source';

const PASSWORDS = [
  count('Abp.Identity.Password.RequiredLength', 1, 128),
  count('Abp.Identity.Password.RequiredUniqueChars', 1, 64),
  flag('Abp.Identity.Password.RequireLowercase'),
  flag('Abp.Identity.Password.RequireUppercase'),
  flag('Abp.Identity.Password.RequireDigit'),
  flag('Abp.Identity.Password.RequireNonAlphanumeric'),
];

const LOCKOUT = [
  count('Abp.Identity.Lockout.MaxFailedAccessAttempts', 1, 1000),
  count('Abp.Identity.Lockout.LockoutDuration', 1, 31_536_000),
  flag('Abp.Identity.Lockout.AllowedForNewUsers'),
];

const SIGN_IN = [
  flag('Abp.Account.EnableLocalLogin'),
  flag('Abp.Account.IsSelfRegistrationEnabled'),
  flag('Abp.Identity.SignIn.RequireConfirmedEmail'),
  flag('Abp.Identity.User.IsUserNameUpdateEnabled'),
  flag('Abp.Identity.User.IsEmailUpdateEnabled'),
];

const IDLE = [count('Pergola.Account.IdleTimeoutMinutes', 0, 10_080)];

/** The tab for what a new password must have. */
@Component({
  selector: 'abp-password-settings',
  imports: [IdentitySettingsComponent],
  providers: provideIdentityTab('Passwords', PASSWORDS),
  template: '<abp-identity-settings />',
})
export class PasswordSettingsComponent {}

/** The tab for when wrong passwords lock an account. */
@Component({
  selector: 'abp-lockout-settings',
  imports: [IdentitySettingsComponent],
  providers: provideIdentityTab('Lockout', LOCKOUT),
  template: '<abp-identity-settings />',
})
export class LockoutSettingsComponent {}

/** The tab for who can register and sign in. */
@Component({
  selector: 'abp-sign-in-settings',
  imports: [IdentitySettingsComponent],
  providers: provideIdentityTab('SignIn', SIGN_IN),
  template: '<abp-identity-settings />',
})
export class SignInSettingsComponent {}

/** The tab for when an idle user is signed out. */
@Component({
  selector: 'abp-idle-settings',
  imports: [IdentitySettingsComponent],
  providers: provideIdentityTab('Idle', IDLE),
  template: '<abp-identity-settings />',
})
export class IdleSettingsComponent {}
