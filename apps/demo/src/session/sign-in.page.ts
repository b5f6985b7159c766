import { Component, inject, input } from '@angular/core';
import { PageComponent } from '@pergola/components/page';
import { AuthService, LocalizationPipe } from '@pergola/core';

@Component({
  selector: 'app-sign-in',
  imports: [LocalizationPipe, PageComponent],
  template: `
    <abp-page [title]="'AbpUi::Login' | abpLocalization" [breadcrumb]="false">
      <p class="text-body-secondary">{{ '::SignIn:Lead' | abpLocalization }}</p>
      <div class="d-grid gap-2">
        <button class="btn btn-primary" (click)="signIn('admin')">Sample Admin</button>
        <button class="btn btn-outline-secondary" (click)="signIn('reader')">Sample Reader</button>
      </div>
    </abp-page>
  `,
})
export class SignInPage {
  private readonly auth = inject(AuthService);

  readonly returnUrl = input<string>();

  protected signIn(username: string): void {
    this.auth.login({ username, password: '', redirectUrl: this.returnUrl() ?? '/' }).subscribe();
  }
}
