import { Type } from '@angular/core';
import { EmailSettingGroupComponent } from './email/email-setting-group.component';
import {
  IdleSettingsComponent,
  LockoutSettingsComponent,
  PasswordSettingsComponent,
  SignInSettingsComponent,
} from './identity/identity-tabs';
import { TimeZoneSettingsComponent } from './time-zone-settings.component';

/** What each built-in tab shows, by its member of `eSettingManamagementSettingTabNames`. */
export const TAB_COMPONENTS: Readonly<Record<string, Type<unknown>>> = {
  EmailSettingGroup: EmailSettingGroupComponent,
  TimeZone: TimeZoneSettingsComponent,
  Passwords: PasswordSettingsComponent,
  Lockout: LockoutSettingsComponent,
  SignIn: SignInSettingsComponent,
  Idle: IdleSettingsComponent,
};
