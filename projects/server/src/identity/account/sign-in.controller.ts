import {
  Body,
  Controller,
  ForbiddenException,
  Get,
  Header,
  Headers,
  Post,
  Res,
  UseGuards,
} from '@nestjs/common';
import { ApiNoContentResponse, ApiOkResponse } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { issueAntiForgeryToken } from '../../application-configuration/anti-forgery';
import { DisableAuditing } from '../../auditing/decorators';
import { AllowAnonymous, Authorize } from '../../authorization/authorize';
import type { Claim } from '../../current-user/claims';
import { CurrentUser } from '../../current-user/current-user';
import { UnitOfWork } from '../../data/unit-of-work/decorator';
import { DynamicClaims } from '../../dynamic-claims/dynamic-claims';
import { IdentityConfig } from '../identity-options';
import type { Outcome } from '../users/password-check';
import { CurrentClaimsDto, LoginDto, LoginResultDto } from './account.dto';
import { AttemptLimit } from './attempt-limit';
import { clearSessionCookie, forgeryTokenOf, setSessionCookie } from './session';
import { SignIn } from './sign-in';

const invalid = { result: 2, description: 'InvalidUserNameOrPassword' };

const results: Record<Outcome, LoginResultDto> = {
  LoginSucceeded: { result: 1, description: 'Success' },
  LoginFailed: invalid,
  // Only an account that exists can be locked, so saying so would give it away.
  LoginLockedout: invalid,
  LoginNotAllowed: { result: 3, description: 'NotAllowed' },
};

// The security log records these routes, without the name that was typed.
@DisableAuditing()
@UnitOfWork({ isTransactional: false })
@AllowAnonymous()
@Controller('api/account')
export class SignInController {
  constructor(
    private readonly signIn: SignIn,
    private readonly config: IdentityConfig,
    private readonly caller: CurrentUser,
    private readonly claims: DynamicClaims,
  ) {}

  @Post('login')
  @UseGuards(AttemptLimit)
  @ApiOkResponse({ type: LoginResultDto })
  async login(
    @Body() input: LoginDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<LoginResultDto> {
    const { userNameOrEmailAddress: name, password, rememberMe } = input;
    const seconds = Math.ceil(
      3600 * this.config[rememberMe ? 'rememberedSessionHours' : 'sessionHours'],
    );
    const { outcome, token } = await this.signIn.attempt(
      name,
      password,
      new Date(Date.now() + seconds * 1000),
    );
    if (token) {
      setSessionCookie(reply, token, rememberMe ? seconds : undefined);
      issueAntiForgeryToken(reply, forgeryTokenOf(token));
    }
    return results[outcome];
  }

  @Post('check-password')
  @UseGuards(AttemptLimit)
  @ApiOkResponse({ type: LoginResultDto })
  async checkPassword(@Body() input: LoginDto): Promise<LoginResultDto> {
    return results[
      (await this.signIn.attempt(input.userNameOrEmailAddress, input.password)).outcome
    ];
  }

  @Get('logout')
  @Header('cache-control', 'no-store')
  @ApiNoContentResponse()
  async logout(@Res({ passthrough: true }) reply: FastifyReply): Promise<void> {
    // The protocol makes this a GET, which a link on any site can send.
    if (reply.request.headers['sec-fetch-site'] === 'cross-site') {
      throw new ForbiddenException('Another site cannot sign a user out.');
    }
    await this.signIn.signOut();
    clearSessionCookie(reply);
  }

  /** Like any request it counts as activity, for a page whose user is busy without making others. */
  @Post('keep-alive')
  @Authorize()
  @ApiNoContentResponse()
  keepAlive(): void {
    // The session's use was noted when the request was signed in.
  }

  @Post('dynamic-claims/refresh')
  @Authorize()
  @ApiOkResponse({ type: CurrentClaimsDto, description: 'With Prefer: return=representation.' })
  @ApiNoContentResponse()
  async refreshClaims(
    @Headers() headers: { prefer?: string },
  ): Promise<{ claims: readonly Claim[] } | null> {
    if (headers.prefer?.includes('return=representation'))
      return { claims: this.caller.getAllClaims() };
    await this.claims.invalidate(this.caller.getId());
    return null;
  }
}
