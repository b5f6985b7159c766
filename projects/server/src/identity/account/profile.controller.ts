import { Body, Controller, Get, Post, Put, UseGuards } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import { Authorize } from '../../authorization/authorize';
import { CurrentUser } from '../../current-user/current-user';
import { UnitOfWork } from '../../data/unit-of-work/decorator';
import { Settings } from '../../settings/settings';
import { IdentityData } from '../identity-data';
import { identityError } from '../identity-errors';
import { IdentityLists } from '../identity-lists';
import { IdentitySecurityLogManager } from '../security-log/security-log';
import { EMAIL_UPDATE, USER_NAME_UPDATE } from '../settings/identity-settings';
import { Passwords } from '../users/passwords';
import type { IdentityUser } from '../users/user';
import { IdentityUserManager } from '../users/user-manager';
import { ChangePasswordDto, ProfileDto, UpdateProfileDto } from './account.dto';
import { AttemptLimit } from './attempt-limit';
import { SignIn } from './sign-in';

@UnitOfWork({ isTransactional: false })
@Authorize()
@Controller('api/account/my-profile')
export class ProfileController {
  constructor(
    private readonly users: IdentityUserManager,
    private readonly data: IdentityData,
    private readonly lists: IdentityLists,
    private readonly signIn: SignIn,
    private readonly passwords: Passwords,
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
    if (!(await this.settings.isTrue(USER_NAME_UPDATE))) delete input.userName;
    if (!(await this.settings.isTrue(EMAIL_UPDATE))) delete input.email;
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
  async changePassword(@Body() input: ChangePasswordDto): Promise<void> {
    const user = await this.users.get(this.caller.getId());
    if (!user.passwordHash) throw identityError('010003');
    if (!(await this.signIn.confirm(user, input.currentPassword ?? ''))) {
      throw identityError('PasswordMismatch');
    }
    const hash = await this.passwords.accept(input.newPassword);
    await this.data.change(async () => {
      await this.users.updateWithHash(user.id, { concurrencyStamp: user.concurrencyStamp }, hash);
      await this.log.save({ action: 'ChangePassword' });
    });
  }

  private show(user: IdentityUser): ProfileDto {
    const hasPassword = user.passwordHash !== null;
    return Object.assign(this.lists.one(ProfileDto, user), {
      hasPassword,
      isExternal: !hasPassword,
    });
  }
}
