import { Component, TemplateRef, computed, inject, viewChild } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { ManageProfileTabsService } from '@pergola/account/config';
import { ɵLoadStateComponent } from '@pergola/components/load-state';
import { PageComponent } from '@pergola/components/page';
import { Tab, ɵTabsComponent } from '@pergola/components/tabs';
import { LocalizationPipe, ReplaceableTemplateDirective, ɵsortByOrder } from '@pergola/core';
import { eAccountComponents } from '../account-components';
import { AccountSession } from '../account-session';
import { AccountService, ProfileDto } from '../account.service';
import { ChangePasswordComponent } from './change-password.component';
import { PersonalSettingsComponent } from './personal-settings.component';
import { ProfilePictureComponent } from './profile-picture.component';

/** The user's own picture, data and password, beside the tabs that the app adds. */
@Component({
  selector: 'abp-manage-profile',
  imports: [
    ChangePasswordComponent,
    LocalizationPipe,
    PageComponent,
    PersonalSettingsComponent,
    ProfilePictureComponent,
    ReplaceableTemplateDirective,
    ɵTabsComponent,
    ɵLoadStateComponent,
  ],
  templateUrl: './manage-profile.component.html',
})
export class ManageProfileComponent {
  private readonly account = inject(AccountService);
  private readonly addedTabs = inject(ManageProfileTabsService);
  private readonly details = viewChild<TemplateRef<unknown>>('details');

  protected readonly tabs = computed(() =>
    ɵsortByOrder<Tab>([
      {
        name: 'AbpAccount::ProfileTab:PersonalInfo',
        iconClass: 'fas fa-user',
        order: 0,
        template: this.details(),
      },
      ...this.addedTabs.visible,
    ]),
  );
  protected readonly keys = eAccountComponents;
  protected readonly profile = rxResource({
    params: inject(AccountSession).userId,
    stream: () => this.account.getProfile(),
  });
  /** A new password also gives the profile a new concurrency stamp. */
  protected readonly reload = (): void => void this.profile.reload();
  protected readonly update = (profile: ProfileDto): void => this.profile.set(profile);
}
