import { Component, inject } from '@angular/core';
import { provideExtensiblePage } from '@pergola/components/extensible';
import { PermissionDirective } from '@pergola/core';
import { map } from 'rxjs';
import { SettingsApi } from '../settings-api';
import { SettingsFormComponent, SettingsSource, Values } from '../settings-form.component';
import { EMAIL_FIELDS } from './email-fields';
import { TestEmailComponent } from './test-email.component';

/** The tab for the mail server and the sender. It never shows the password, and an empty box keeps it. */
@Component({
  selector: 'abp-email-setting-group',
  imports: [PermissionDirective, SettingsFormComponent, TestEmailComponent],
  providers: [provideExtensiblePage('SettingManagement.Email', { formProps: EMAIL_FIELDS })],
  template: `
    <abp-settings-form
      heading="AbpSettingManagement::Menu:Emailing"
      hint="Pergola::Settings:Email:Hint"
      [source]="source"
    />
    <abp-test-email *abpPermission="'SettingManagement.Emailing.Test'" class="d-block mt-3" />
  `,
})
export class EmailSettingGroupComponent {
  private readonly api = inject(SettingsApi);

  /** @internal */
  protected readonly source: SettingsSource = {
    secrets: ['smtpPassword'],
    load: () =>
      this.api.send<Values>('GET', 'emailing').pipe(map((all) => ({ ...all, smtpPassword: null }))),
    save: (values, stored) => {
      const smtpPassword = values['smtpPassword'] || undefined;
      // The server takes all settings at once, also those whose fields an app has dropped.
      const body = { ...stored, ...values, smtpPassword, extraProperties: undefined };
      return this.api.send('POST', 'emailing', { body });
    },
  };
}
