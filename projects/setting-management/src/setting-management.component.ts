import { Component, inject } from '@angular/core';
import { PageComponent } from '@pergola/components/page';
import { ɵTabsComponent } from '@pergola/components/tabs';
import { LocalizationPipe } from '@pergola/core';
import { SettingTabsService } from '@pergola/setting-management/config';

/** The settings page: the tabs of `SettingTabsService` that the user may see. */
@Component({
  selector: 'abp-setting-management',
  imports: [LocalizationPipe, PageComponent, ɵTabsComponent],
  template: `
    @let title = 'AbpSettingManagement::Settings' | abpLocalization;
    <abp-page [title]="title">
      @if (tabs.visible.length) {
        <abp-tabs [tabs]="tabs.visible" [label]="title" />
      } @else {
        <p class="card card-body text-body-secondary">
          {{ 'AbpSettingManagement::NoSettingsAvailable' | abpLocalization }}
        </p>
      }
    </abp-page>
  `,
  styles: 'abp-tabs { max-inline-size: 64rem; }',
})
export class SettingManagementComponent {
  protected readonly tabs = inject(SettingTabsService);
}
