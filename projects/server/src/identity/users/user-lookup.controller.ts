import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import { Authorize } from '../../authorization/authorize';
import { InjectRepository } from '../../data/database.module';
import { Repository } from '../../data/repositories/repository';
import { IdentityLists, PageQuery } from '../identity-lists';
import { IdentityUser } from './user';
import { IdentityUserManager } from './user-manager';
import { userPaging, UserSummaryDto, UserSummaryListDto } from './user.dto';

@Authorize('AbpIdentity.UserLookup')
@Controller('api/identity/users/lookup')
export class UserLookupController {
  constructor(
    @InjectRepository(IdentityUser) private readonly users: Repository<IdentityUser>,
    private readonly manager: IdentityUserManager,
    private readonly lists: IdentityLists,
  ) {}

  @Get('search')
  @ApiOkResponse({ type: UserSummaryListDto })
  async search(@Query() query: PageQuery): Promise<UserSummaryListDto> {
    return { items: (await this.lists.page(UserSummaryDto, this.users, query, userPaging)).items };
  }

  @Get('count')
  @ApiOkResponse({ type: Number })
  async count(@Query() { filter }: PageQuery): Promise<number> {
    return (await this.users.getPage({ filter, maxResultCount: 1 }, userPaging)).totalCount;
  }

  @Get('by-username/:userName')
  @ApiOkResponse({ type: UserSummaryDto })
  async findByName(@Param('userName') userName: string): Promise<UserSummaryDto | null> {
    const user = await this.manager.findByName(userName);
    return user && this.lists.one(UserSummaryDto, user);
  }

  @Get(':id')
  @ApiOkResponse({ type: UserSummaryDto })
  async findById(@Param('id') id: string): Promise<UserSummaryDto | null> {
    const user = await this.users.find(id);
    return user && this.lists.one(UserSummaryDto, user);
  }
}
