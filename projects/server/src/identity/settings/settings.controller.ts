import { Body, Controller, Get, Put } from '@nestjs/common';
import { ApiNoContentResponse, ApiOkResponse } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { Authorize } from '../../authorization/authorize';
import { CurrentUser } from '../../current-user/current-user';
import { ambientForgeryToken } from '../../internal/credentials';
import { Settings } from '../../settings/settings';
import { identityError } from '../identity-errors';
import { identitySettings } from './identity-settings';
import { SettingManager } from './setting-manager';
import { AccountSettingNames } from './setting-names';

const value = z.string().max(256).nullable().optional();

class IdentitySettingsDto extends createZodDto(
  z.object({
    values: z.strictObject(
      Object.fromEntries([...identitySettings.keys()].map((name) => [name, value])),
    ),
  }),
) {}

@Authorize('AbpIdentity.SettingManagement')
@Controller('api/identity/settings')
export class IdentitySettingsController {
  constructor(
    private readonly settings: Settings,
    private readonly manager: SettingManager,
    private readonly caller: CurrentUser,
  ) {}

  @Get()
  @ApiOkResponse({ type: IdentitySettingsDto })
  async get(): Promise<IdentitySettingsDto> {
    // The tenant's values, which a value of the caller's own would hide.
    const all = Object.entries(
      await this.caller.change(null, () => this.settings.getClientValues()),
    );
    return { values: Object.fromEntries(all.filter(([name]) => identitySettings.has(name))) };
  }

  @Put()
  @ApiNoContentResponse()
  update(@Body() { values }: IdentitySettingsDto): Promise<void> {
    // Only a caller who came in some other way shows that there is one.
    if (
      values[AccountSettingNames.EnableLocalLogin]?.toLowerCase() === 'false' &&
      ambientForgeryToken.value
    ) {
      throw identityError('LocalLoginNeeded');
    }
    // JSON has no undefined.
    return this.manager.set(values as Record<string, string | null>);
  }
}
