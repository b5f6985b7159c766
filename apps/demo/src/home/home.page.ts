import { Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { PageComponent } from '@pergola/components/page';
import { ConfigStateService, LocalizationPipe, RoutesService } from '@pergola/core';
import { SampleSignInComponent } from '../session/sample-sign-in.component';

/** A card for each feature module, built from what that module put in the menu. */
@Component({
  selector: 'app-home',
  imports: [LocalizationPipe, PageComponent, RouterLink, SampleSignInComponent],
  template: `
    <abp-page [title]="'::Home:Title' | abpLocalization" [breadcrumb]="false">
      <p class="home-lead">{{ '::Home:Lead' | abpLocalization }}</p>
      @if (!user().isAuthenticated) {
        <section class="card card-body mb-4">
          <h2 class="home-card-title">
            <span class="home-icon"
              ><i class="fas fa-right-to-bracket" aria-hidden="true"></i
            ></span>
            {{ '::SignIn:Title' | abpLocalization }}
          </h2>
          <app-sample-sign-in redirectUrl="/dashboard" />
        </section>
      }
      <div class="home-cards">
        @for (feature of features(); track feature.name) {
          <section class="card card-body">
            <h2 class="home-card-title">
              <span class="home-icon"><i [class]="feature.iconClass" aria-hidden="true"></i></span>
              {{ feature.name | abpLocalization }}
            </h2>
            <p class="text-body-secondary">{{ feature.name + ':Lead' | abpLocalization }}</p>
            <ul class="home-links">
              @for (page of feature.children; track page.name) {
                <li>
                  <a [routerLink]="page.path">
                    <i [class]="page.iconClass" aria-hidden="true"></i>
                    {{ page.displayName ?? page.name | abpLocalization }}
                  </a>
                </li>
              }
            </ul>
          </section>
        }
      </div>
    </abp-page>
  `,
})
export class HomePage {
  private readonly menu = inject(RoutesService).visibleItems;

  protected readonly user = inject(ConfigStateService).currentUser;
  protected readonly features = computed(() =>
    this.menu().filter((item) => item.customData?.['featured']),
  );
}
