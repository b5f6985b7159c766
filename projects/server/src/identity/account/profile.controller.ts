import { Body, Controller, Get, Post, Put, UseGuards } from '@nestjs/common';
import { ApiNoContentResponse, ApiOkResponse } from '@nestjs/swagger';
import { Authorize } from '../../authorization/authorize';
import { CurrentUser } from '../../current-user/current-user';
import { UnitOfWork } from '../../data/unit-of-work/decorator';
import { Settings } from '../../settings/settings';
import { IdentityData } from '../identity-data';
import { IdentityLists } from '../identity-lists';
import { IdentitySecurityLogManager } from '../security-log/security-log';
import { IdentitySettingNames } from '../settings/setting-names';
import type { IdentityUser } from '../users/user';
import { IdentityUserManager } from '../users/user-manager';
import { ChangePasswordDto, ProfileDto, UpdateProfileDto } from './account.dto';
import { AttemptLimit } from './attempt-limit';

@UnitOfWork({ isTransactional: false })
@Authorize()
@Controller('api/account/my-profile')
export class ProfileController {
  constructor(
    private readonly users: IdentityUserManager,
    private readonly data: IdentityData,
    private readonly lists: IdentityLists,
    private readonly settings: Settings,
    private readonly log: IdentitySecurityLogManager,
    private readonly caller: CurrentUser,
  ) {}

  @Get()
  @ApiOkResponse({ type: ProfileDto })
  async get(): Promise<ProfileDto> {
    return this.show(await this.users.get(this.caller.getId()));
  }

  @Put()
  // A refused name or address is one that someone has.
  @UseGuards(AttemptLimit)
  @ApiOkResponse({ type: ProfileDto })
  async update(@Body() input: UpdateProfileDto): Promise<ProfileDto> {
    const { IsUserNameUpdateEnabled, IsEmailUpdateEnabled } = IdentitySettingNames.User;
    if (!(await this.settings.isTrue(IsUserNameUpdateEnabled))) delete input.userName;
    if (!(await this.settings.isTrue(IsEmailUpdateEnabled))) delete input.email;
    const updated = await this.data.change(async () => {
      const { id, userName, email } = await this.users.get(this.caller.getId());
      const user = await this.users.update(id, input);
      if (user.userName !== userName) await this.log.save({ action: 'ChangeUserName', user });
      if (user.email !== email) await this.log.save({ action: 'ChangeEmail', user });
      return user;
    });
    return this.show(updated);
  }

  @Post('change-password')
  @UseGuards(AttemptLimit)
  @ApiNoContentResponse()
  changePassword(@Body() { currentPassword, newPassword }: ChangePasswordDto): Promise<void> {
    return this.users.changePassword(this.caller.getId(), currentPassword ?? '', newPassword);
  }

  private show(user: IdentityUser): ProfileDto {
    const hasPassword = user.passwordHash !== null;
    return Object.assign(this.lists.one(ProfileDto, user), {
      hasPassword,
      isExternal: !hasPassword,
    });
  }
}
