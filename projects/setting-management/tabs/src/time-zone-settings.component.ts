import { Component, inject } from '@angular/core';
import { provideExtensiblePage } from '@pergola/components/extensible';
import { AbpValidators } from '@pergola/core';
import { SelectOption } from '@pergola/theme-shared';
import { forkJoin, map } from 'rxjs';
import { SettingsApi } from './settings-api';
import { SettingsFormComponent, SettingsSource } from './settings-form.component';

/** The server's word for having no zone. */
const NO_ZONE = 'Unspecified';

interface Zone {
  name: string;
  value: string;
}

function toOptions(zones: Zone[], current: string): SelectOption[] {
  const labels = new Map([[NO_ZONE, 'Pergola::Settings:TimeZone:None']]);
  // A stored zone may be an alias that the list leaves out.
  for (const { name, value } of [...zones, { name: current, value: current }]) {
    if (!labels.has(value)) labels.set(value, `_::${name}`);
  }
  return [...labels].map(([value, key]) => ({ key, value }));
}

/** The tab for the time zone in which dates and times show. */
@Component({
  selector: 'abp-time-zone-settings',
  imports: [SettingsFormComponent],
  providers: [
    provideExtensiblePage<{ zones: SelectOption[] }>('SettingManagement.TimeZone', {
      formProps: [
        {
          type: 'enum',
          name: 'timezone',
          displayName: 'AbpSettingManagement::DisplayName:Timezone',
          validators: () => [AbpValidators.required()],
          options: ({ record }) => record.zones,
        },
      ],
    }),
  ],
  template: `
    <abp-settings-form
      heading="AbpSettingManagement::Menu:TimeZone"
      hint="Pergola::Settings:TimeZone:Hint"
      [source]="source"
    />
  `,
})
export class TimeZoneSettingsComponent {
  private readonly api = inject(SettingsApi);

  protected readonly source: SettingsSource = {
    load: () =>
      forkJoin([
        this.api.send<string | null>('GET', 'timezone', { responseType: 'text' }),
        this.api.send<Zone[]>('GET', 'timezone/timezones'),
      ]).pipe(
        map(([text, zones]) => {
          // A server may answer with plain text or with a JSON string.
          const timezone = text?.replaceAll('"', '') || NO_ZONE;
          return { timezone, zones: toOptions(zones, timezone) };
        }),
      ),
    save: ({ timezone }) => this.api.send('POST', 'timezone', { params: { timezone } }),
  };
}
