import { HttpErrorResponse } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ActivatedRoute, RouterLink } from '@angular/router';
import { provideExtensiblePage } from '@pergola/components/extensible';
import { PageComponent } from '@pergola/components/page';
import { LocalizationPipe } from '@pergola/core';
import { Observable, catchError, of, tap } from 'rxjs';
import { eAccountComponents } from '../account-components';
import { AccountService } from '../account.service';
import { AccountFormComponent } from '../form/account-form.component';
import { newPasswordFields } from '../form/fields';
import { injectReturnUrl } from '../form/return-url';

/** The page that a reset link opens. */
@Component({
  selector: 'abp-reset-password',
  imports: [AccountFormComponent, LocalizationPipe, PageComponent, RouterLink],
  providers: provideExtensiblePage(eAccountComponents.ResetPassword, {
    formProps: newPasswordFields('password', 'AbpAccount::DisplayName:NewPassword'),
  }),
  template: `
    <abp-page [title]="'AbpAccount::ResetPassword' | abpLocalization" [breadcrumb]="false">
      @switch (stage()) {
        @case ('open') {
          <abp-account-form submitText="AbpUi::Save" [send]="reset" />
        }
        @case ('expired') {
          <p class="alert alert-warning" role="alert">
            {{ 'Pergola::Account:LinkExpired' | abpLocalization }}
          </p>
          <a
            class="btn btn-primary w-100"
            routerLink="../forgot-password"
            [queryParams]="{ returnUrl }"
            >{{ 'Pergola::Account:SendLink' | abpLocalization }}</a
          >
        }
        @case ('done') {
          <p class="alert alert-success" role="alert">
            {{ 'AbpAccount::PasswordChangedMessage' | abpLocalization }}
          </p>
          <a class="btn btn-primary w-100" routerLink="../login" [queryParams]="{ returnUrl }">{{
            'AbpAccount::BackToLogin' | abpLocalization
          }}</a>
        }
      }
    </abp-page>
  `,
})
export class ResetPasswordComponent {
  private readonly account = inject(AccountService);
  private readonly query = inject(ActivatedRoute).snapshot.queryParamMap;
  private readonly link = {
    userId: this.query.get('userId'),
    resetToken: this.query.get('resetToken'),
  };

  protected readonly returnUrl = injectReturnUrl();
  protected readonly stage = signal<'open' | 'expired' | 'done'>('open');
  protected readonly reset = ({ password }: { password: string }): Observable<unknown> =>
    this.account.resetPassword({ ...this.link, password }).pipe(tap(() => this.stage.set('done')));

  constructor() {
    // Where the check itself fails, the link may still be good.
    const isGood = ({ status }: HttpErrorResponse) => of(![400, 403, 404].includes(status));
    const check =
      this.link.userId && this.link.resetToken
        ? this.account.verifyResetToken(this.link)
        : of(false);
    check
      .pipe(catchError(isGood), takeUntilDestroyed())
      .subscribe((good) => good || this.stage.set('expired'));
  }
}
