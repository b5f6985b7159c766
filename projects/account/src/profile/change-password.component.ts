import { Component, inject, input, output } from '@angular/core';
import { provideExtensiblePage } from '@pergola/components/extensible';
import { ToasterService } from '@pergola/theme-shared';
import { Observable, tap } from 'rxjs';
import { eAccountComponents } from '../account-components';
import { AccountService } from '../account.service';
import { AccountFormComponent } from '../form/account-form.component';
import { currentPasswordField, newPasswordFields } from '../form/fields';

/** The form for the user's own password. */
@Component({
  selector: 'abp-change-password-form',
  imports: [AccountFormComponent],
  providers: provideExtensiblePage(eAccountComponents.ChangePassword, {
    formProps: [
      {
        ...currentPasswordField('currentPassword', 'AbpAccount::DisplayName:CurrentPassword'),
        visible: ({ getInjected }) => getInjected(ChangePasswordComponent).hasPassword(),
      },
      ...newPasswordFields('newPassword', 'AbpAccount::DisplayName:NewPassword'),
    ],
  }),
  template:
    '<abp-account-form submitText="AbpAccount::ProfileTab:Password" [wide]="false" [send]="change" />',
})
export class ChangePasswordComponent {
  private readonly account = inject(AccountService);
  private readonly toaster = inject(ToasterService);

  /** False for a user who has so far signed in only through another provider. */
  readonly hasPassword = input(true);
  readonly changed = output();

  protected readonly change = (values: object): Observable<unknown> =>
    this.account.changePassword(values).pipe(
      tap(() => {
        this.toaster.success('AbpAccount::PasswordChangedMessage');
        this.changed.emit();
      }),
    );
}
