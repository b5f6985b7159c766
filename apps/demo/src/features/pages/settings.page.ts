import { Component } from '@angular/core';
import { PageComponent } from '@pergola/components/page';
import { LocalizationPipe } from '@pergola/core';

@Component({
  selector: 'app-settings',
  imports: [LocalizationPipe, PageComponent],
  template: `
    <abp-page [title]="'::Settings' | abpLocalization">
      <p class="card card-body" lang="en" dir="auto">
        This page needs the policy of its menu item. The sample viewer has neither the item nor the
        Administration menu above it.
      </p>
    </abp-page>
  `,
})
export class SettingsPage {}
