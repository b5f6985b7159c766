import { Controller, Get, Post, Query } from '@nestjs/common';
import { ApiNoContentResponse, ApiOkResponse } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { TIME_ZONE } from '../application-configuration/application-configuration';
import { Authorize } from '../authorization/authorize';
import { currentTenantId } from '../current-user/current-tenant';
import { SettingManager } from '../identity/settings/setting-manager';
import { Localizer } from '../localization/localizer';
import type { SettingDefinition } from '../settings/settings';
import { TIME_ZONE_PERMISSION } from './definitions';

/** What the protocol calls the choice of no zone, with which each browser uses its own. */
const UNSPECIFIED = 'Unspecified';

function offsetOf(timeZone: string): string | undefined {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const name = format.formatToParts().find(({ type }) => type === 'timeZoneName')?.value;
  return name?.replace('GMT', '') || '+00:00';
}

function isTimeZone(name: string): boolean {
  try {
    // Intl also takes an offset, such as +01:00, which is no zone.
    return /^[a-z]/i.test(name) && Boolean(offsetOf(name));
  } catch {
    return false;
  }
}

export const timeZoneSetting: SettingDefinition = {
  name: TIME_ZONE,
  isVisibleToClients: true,
  schema: z.string().refine(isTimeZone, 'Expected a time zone such as Europe/Berlin'),
};

class TimeZoneQuery extends createZodDto(z.object({ timezone: z.string().max(64).optional() })) {}
class TimeZoneOptionDto extends createZodDto(z.object({ name: z.string(), value: z.string() })) {}

@Authorize(TIME_ZONE_PERMISSION)
@Controller('api/setting-management/timezone')
export class TimeZoneController {
  /** Kept for an hour, as it takes a formatter for each of some 400 zones. */
  private zones?: { hour: number; items: TimeZoneOptionDto[] };

  constructor(
    private readonly manager: SettingManager,
    private readonly localizer: Localizer,
  ) {}

  @Get()
  @ApiOkResponse({ content: { 'text/plain': { schema: { type: 'string' } } } })
  async get(): Promise<string> {
    return (await this.manager.getForTenant(currentTenantId(), TIME_ZONE)) ?? UNSPECIFIED;
  }

  @Get('timezones')
  @ApiOkResponse({ type: [TimeZoneOptionDto] })
  getAll(): TimeZoneOptionDto[] {
    const hour = Math.floor(Date.now() / 3_600_000);
    if (this.zones?.hour !== hour) {
      const names = [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])];
      const items = names.map((value) => ({ name: `${value} (${offsetOf(value)})`, value }));
      this.zones = { hour, items };
    }
    const name = this.localizer.find('AbpSettingManagement::DefaultTimeZone') ?? UNSPECIFIED;
    return [{ name, value: UNSPECIFIED }, ...this.zones.items];
  }

  @Post()
  @ApiNoContentResponse()
  update(@Query() { timezone }: TimeZoneQuery): Promise<void> {
    return this.manager.set({
      [TIME_ZONE]: timezone && timezone !== UNSPECIFIED ? timezone : null,
    });
  }
}
