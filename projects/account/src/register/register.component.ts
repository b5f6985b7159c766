import { Component, inject, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { LoginError } from '@pergola/account/config';
import { provideExtensiblePage } from '@pergola/components/extensible';
import { PageComponent } from '@pergola/components/page';
import { AuthService, ConfigStateService, LocalizationPipe } from '@pergola/core';
import { EMPTY, Observable, catchError, switchMap } from 'rxjs';
import { eAccountComponents } from '../account-components';
import { AccountService } from '../account.service';
import { AccountFormComponent } from '../form/account-form.component';
import { emailField, newPasswordFields, textField } from '../form/fields';
import { injectReturnUrl } from '../form/return-url';
import { isEnabled } from '../settings';

/** Creates an account and signs in with it. */
@Component({
  selector: 'abp-register',
  imports: [AccountFormComponent, LocalizationPipe, PageComponent, RouterLink],
  providers: provideExtensiblePage(eAccountComponents.Register, {
    entity: { module: 'Identity', name: 'User', resource: 'AbpIdentity' },
    formProps: [
      textField('userName', 'AbpAccount::UserName', 'username'),
      emailField('emailAddress'),
      ...newPasswordFields('password', 'AbpAccount::Password'),
    ],
  }),
  template: `
    <abp-page [title]="'AbpAccount::Register' | abpLocalization" [breadcrumb]="false">
      @if (!allowed()) {
        <p class="alert alert-warning">
          {{ 'AbpAccount::SelfRegistrationDisabledMessage' | abpLocalization }}
        </p>
      } @else if (waiting()) {
        <p class="alert alert-info" role="alert">
          {{ 'Pergola::Account:CheckMail' | abpLocalization }}
        </p>
      } @else {
        <abp-account-form submitText="AbpAccount::Register" [send]="register" />
      }
      <a class="d-inline-block mt-3" routerLink="../login" queryParamsHandling="preserve">{{
        'AbpAccount::BackToLogin' | abpLocalization
      }}</a>
    </abp-page>
  `,
})
export class RegisterComponent {
  private readonly account = inject(AccountService);
  private readonly auth = inject(AuthService);
  private readonly config = inject(ConfigStateService);
  private readonly redirectUrl = injectReturnUrl();

  protected readonly allowed = (): boolean =>
    isEnabled(this.config, 'Abp.Account.IsSelfRegistrationEnabled');
  /** The server tells by mail, not in its answer, why the account cannot be used yet. */
  protected readonly waiting = signal(false);

  protected readonly register = (values: {
    userName: string;
    password: string;
  }): Observable<unknown> =>
    this.account.register(values).pipe(
      switchMap(() =>
        this.auth.login({
          username: values.userName,
          password: values.password,
          redirectUrl: this.redirectUrl,
        }),
      ),
      catchError((error: unknown) => {
        if (!(error instanceof LoginError)) throw error;
        this.waiting.set(true);
        return EMPTY;
      }),
    );
}
