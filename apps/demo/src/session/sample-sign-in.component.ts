import { Component, inject, input, signal } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { ConfigStateService, LocalizationPipe } from '@pergola/core';
import { SampleAccount, SampleAccounts } from './sample-accounts';

/** A button for each sample account. */
@Component({
  selector: 'app-sample-sign-in',
  imports: [LocalizationPipe],
  template: `
    @if (accounts.value()?.length) {
      <p class="text-body-secondary mb-2">{{ '::SignIn:Lead' | abpLocalization }}</p>
      <div class="example-row">
        @for (account of accounts.value(); track account.userName) {
          <button type="button" class="btn btn-outline-primary" (click)="signIn(account)">
            <i
              class="fas"
              [class]="account.isAdministrator ? 'fa-user-shield' : 'fa-user'"
              aria-hidden="true"
            ></i>
            {{ account.userName }}
          </button>
        }
      </div>
    }
    @if (failed()) {
      <p class="text-danger-emphasis mt-2 mb-0" role="alert">
        {{ '::SignIn:Failed' | abpLocalization }}
      </p>
    }
  `,
})
export class SampleSignInComponent {
  private readonly service = inject(SampleAccounts);
  private readonly config = inject(ConfigStateService);

  /** The page to open afterwards. Without one, the current page stays. */
  readonly redirectUrl = input<string>();

  protected readonly failed = signal(false);
  protected readonly accounts = rxResource({
    params: () => this.config.getOne('currentTenant').id ?? 'host',
    stream: () => this.service.list(),
  });

  protected signIn(account: SampleAccount): void {
    this.failed.set(false);
    this.service
      .signIn(account, this.redirectUrl())
      .subscribe({ error: () => this.failed.set(true) });
  }
}
