/** The keys under which this module's components are replaced and their forms extended. */
export enum eAccountComponents {
  Login = 'Account.LoginComponent',
  TenantBox = 'Account.TenantBoxComponent',
  Register = 'Account.RegisterComponent',
  ForgotPassword = 'Account.ForgotPasswordComponent',
  ResetPassword = 'Account.ResetPasswordComponent',
  ManageProfile = 'Account.ManageProfileComponent',
  PersonalSettings = 'Account.PersonalSettingsComponent',
  ChangePassword = 'Account.ChangePasswordComponent',
  ProfilePicture = 'Account.ProfilePictureComponent',
}
