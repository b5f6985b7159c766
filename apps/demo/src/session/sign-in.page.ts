import { Component } from '@angular/core';
import { LoginComponent } from '@pergola/account';
import { SampleSignInComponent } from './sample-sign-in.component';

/** Replaces the account module's sign-in page, to offer the sample accounts below its form. */
@Component({
  selector: 'app-sign-in',
  imports: [LoginComponent, SampleSignInComponent],
  template: `
    <abp-login #login>
      <app-sample-sign-in class="border-top mt-4 pt-3" [redirectUrl]="login.redirectUrl" />
    </abp-login>
  `,
  styleUrl: './sign-in.page.css',
})
export class SignInPage {}
