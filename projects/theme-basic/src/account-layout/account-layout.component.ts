import { Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { ReplaceableTemplateDirective } from '@pergola/core';
import {
  NavItemsComponent,
  PageAlertContainerComponent,
  SkipLinkComponent,
  eThemeComponents,
} from '@pergola/theme-shared';
import { LogoComponent } from '../logo/logo.component';

/** A narrow card without the menu, for signing in and the like. */
@Component({
  selector: 'abp-layout-account',
  imports: [
    LogoComponent,
    NavItemsComponent,
    PageAlertContainerComponent,
    ReplaceableTemplateDirective,
    RouterOutlet,
    SkipLinkComponent,
  ],
  template: `
    <abp-skip-link />
    <header class="abp-header">
      <div class="abp-top-bar">
        <abp-logo *abpReplaceableTemplate="keys.Logo" />
        <abp-nav-items *abpReplaceableTemplate="keys.NavItems" />
      </div>
    </header>
    <main id="abp-main" class="abp-account" tabindex="-1">
      <abp-page-alert-container *abpReplaceableTemplate="keys.PageAlertContainer" />
      <div class="card card-body"><router-outlet /></div>
    </main>
  `,
  host: { class: 'abp-layout' },
  // Not OnPush: the page inside may rely on being checked whenever the app is.
})
export class AccountLayoutComponent {
  protected readonly keys = eThemeComponents;
}
