import { Body, Controller, Post, UseGuards } from '@nestjs/common';
import { ApiNoContentResponse, ApiOkResponse } from '@nestjs/swagger';
import { AllowAnonymous } from '../../authorization/authorize';
import { UnitOfWork } from '../../data/unit-of-work/decorator';
import { IdentityLists } from '../identity-lists';
import { IdentityUserDto } from '../users/user.dto';
import { RegisterDto, ResetPasswordDto, ResetTokenDto, SendResetLinkDto } from './account.dto';
import { AttemptLimit } from './attempt-limit';
import { PasswordReset } from './password-reset';
import { Registration } from './registration';

@UnitOfWork({ isTransactional: false })
@AllowAnonymous()
@UseGuards(AttemptLimit)
@Controller('api/account')
export class AccountController {
  constructor(
    private readonly registration: Registration,
    private readonly reset: PasswordReset,
    private readonly lists: IdentityLists,
  ) {}

  @Post('register')
  @ApiOkResponse({ type: IdentityUserDto })
  async register(@Body() input: RegisterDto): Promise<IdentityUserDto> {
    return this.lists.one(IdentityUserDto, await this.registration.register(input));
  }

  @Post('send-password-reset-code')
  @ApiNoContentResponse()
  sendResetLink(@Body() input: SendResetLinkDto): void {
    this.reset.sendLink(input);
  }

  @Post('verify-password-reset-token')
  @ApiOkResponse({ type: Boolean })
  verifyResetToken(@Body() input: ResetTokenDto): Promise<boolean> {
    return this.reset.isValid(input);
  }

  @Post('reset-password')
  @ApiNoContentResponse()
  resetPassword(@Body() input: ResetPasswordDto): Promise<void> {
    return this.reset.reset(input);
  }
}
