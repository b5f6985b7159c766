import { Component, InjectionToken, Provider, inject } from '@angular/core';
import { provideExtensiblePage } from '@pergola/components/extensible';
import { SettingsFormComponent } from '../settings-form.component';
import { SettingField, injectIdentitySource } from './identity-source';

const TAB = new InjectionToken<{ name: string; fields: readonly SettingField[] }>('IDENTITY_TAB');

/** Gives the form below its fields. `name` ends the key of the form, and those of its texts. */
export function provideIdentityTab(name: string, fields: readonly SettingField[]): Provider[] {
  return [
    provideExtensiblePage(`SettingManagement.${name}`, { formProps: fields }),
    { provide: TAB, useValue: { name, fields } },
  ];
}

/** The form of the enclosing `provideIdentityTab`. */
@Component({
  selector: 'abp-identity-settings',
  imports: [SettingsFormComponent],
  template: `<abp-settings-form
    [heading]="heading"
    [hint]="heading + ':Hint'"
    [source]="source"
  />`,
})
export class IdentitySettingsComponent {
  private readonly tab = inject(TAB);

  protected readonly heading = `Pergola::Settings:${this.tab.name}`;
  protected readonly source = injectIdentitySource(this.tab.fields);
}
