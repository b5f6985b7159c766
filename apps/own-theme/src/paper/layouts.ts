import { Component, computed, inject } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import {
  EnvironmentService,
  LocalizationPipe,
  ReplaceableTemplateDirective,
  RoutesService,
} from '@pergola/core';
import {
  LinkDirective,
  MenuExpansion,
  NavItemsComponent,
  PageAlertContainerComponent,
  SkipLinkComponent,
  eThemeComponents,
} from '@pergola/theme-shared';
import { PaperMenu } from './menu';

/** The frame alone is the account layout. */
@Component({
  selector: 'app-paper-frame',
  imports: [
    LinkDirective,
    NavItemsComponent,
    PageAlertContainerComponent,
    ReplaceableTemplateDirective,
    RouterOutlet,
    SkipLinkComponent,
  ],
  template: `
    <abp-skip-link />
    <header>
      <a *abpReplaceableTemplate="keys.Logo" class="paper-logo" abpLink="/">
        @if (app()?.logoUrl; as url) {
          <img [src]="url" [alt]="app()?.name" />
        } @else {
          {{ app()?.name }}
        }
      </a>
      <abp-nav-items *abpReplaceableTemplate="keys.NavItems" />
    </header>
    <ng-content />
    <main id="abp-main" tabindex="-1">
      <abp-page-alert-container *abpReplaceableTemplate="keys.PageAlertContainer" />
      <router-outlet />
    </main>
  `,
})
export class PaperFrame {
  private readonly environment = inject(EnvironmentService).environment;
  protected readonly app = computed(() => this.environment().application);
  protected readonly keys = eThemeComponents;
}

@Component({
  selector: 'app-paper-layout',
  imports: [LocalizationPipe, PaperFrame, PaperMenu, ReplaceableTemplateDirective],
  template: `
    <app-paper-frame>
      <nav
        *abpReplaceableTemplate="keys.Routes"
        class="paper-menu"
        [attr.aria-label]="'Pergola::MainMenu' | abpLocalization"
      >
        <app-paper-menu [items]="items()" [branches]="branches" />
      </nav>
    </app-paper-frame>
  `,
})
export class PaperLayout {
  protected readonly items = inject(RoutesService).visibleItems;
  protected readonly branches = new MenuExpansion();
  protected readonly keys = eThemeComponents;
}
