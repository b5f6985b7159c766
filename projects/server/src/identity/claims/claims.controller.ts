import { Body, Controller, Get, Param, Put } from '@nestjs/common';
import { ApiNoContentResponse, ApiOkResponse } from '@nestjs/swagger';
import { Authorize } from '../../authorization/authorize';
import type { UserOrRole } from '../access/holder';
import { IdentityClaimManager } from './claim-manager';
import { ClaimListDto, ClaimsDto } from './claim.dto';

@Controller('api/identity')
export class ClaimsController {
  constructor(private readonly manager: IdentityClaimManager) {}

  @Get('users/:id/claims')
  @Authorize('AbpIdentity.Users')
  @ApiOkResponse({ type: ClaimListDto })
  getOfUser(@Param('id') userId: string): Promise<ClaimListDto> {
    return this.get({ userId });
  }

  @Put('users/:id/claims')
  @Authorize('AbpIdentity.Users', 'AbpIdentity.Users.Update')
  @ApiNoContentResponse()
  setOfUser(@Param('id') userId: string, @Body() input: ClaimsDto): Promise<void> {
    return this.set({ userId }, input);
  }

  @Get('roles/:id/claims')
  @Authorize('AbpIdentity.Roles')
  @ApiOkResponse({ type: ClaimListDto })
  getOfRole(@Param('id') roleId: string): Promise<ClaimListDto> {
    return this.get({ roleId });
  }

  @Put('roles/:id/claims')
  @Authorize('AbpIdentity.Roles', 'AbpIdentity.Roles.Update')
  @ApiNoContentResponse()
  setOfRole(@Param('id') roleId: string, @Body() input: ClaimsDto): Promise<void> {
    return this.set({ roleId }, input);
  }

  private async get(holder: UserOrRole): Promise<ClaimListDto> {
    const claims = await this.manager.getClaims(holder);
    return { items: claims.map(({ type, value }) => ({ claimType: type, claimValue: value })) };
  }

  private set(holder: UserOrRole, input: ClaimsDto): Promise<void> {
    const claims = input.claims.map(({ claimType, claimValue }) => ({
      type: claimType,
      value: claimValue,
    }));
    return this.manager.setClaims(holder, claims);
  }
}
