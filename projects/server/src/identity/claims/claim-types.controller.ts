import { Body, Controller, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { ApiNoContentResponse, ApiOkResponse } from '@nestjs/swagger';
import { Authorize } from '../../authorization/authorize';
import { InjectRepository } from '../../data/database.module';
import { Repository } from '../../data/repositories/repository';
import { IdentityLists, PageQuery } from '../identity-lists';
import { IdentityClaimManager } from './claim-manager';
import { IdentityClaimType } from './claim-type';
import {
  ClaimTypeDto,
  ClaimTypePageDto,
  CreateClaimTypeDto,
  UpdateClaimTypeDto,
} from './claim.dto';

@Authorize('AbpIdentity.ClaimTypes')
@Controller('api/identity/claim-types')
export class ClaimTypesController {
  constructor(
    @InjectRepository(IdentityClaimType) private readonly types: Repository<IdentityClaimType>,
    private readonly manager: IdentityClaimManager,
    private readonly lists: IdentityLists,
  ) {}

  @Get()
  @ApiOkResponse({ type: ClaimTypePageDto })
  getList(@Query() query: PageQuery): Promise<ClaimTypePageDto> {
    return this.lists.page(ClaimTypeDto, this.types, query, {
      searchable: ['name', 'description'],
      sortable: ['name', 'valueType', 'description', 'required', 'regex'],
      defaultSorting: 'name',
    });
  }

  @Get(':id')
  @ApiOkResponse({ type: ClaimTypeDto })
  async get(@Param('id') id: string): Promise<ClaimTypeDto> {
    return this.lists.one(ClaimTypeDto, await this.types.get(id));
  }

  @Post()
  @Authorize('AbpIdentity.ClaimTypes.Create')
  @ApiOkResponse({ type: ClaimTypeDto })
  async create(@Body() input: CreateClaimTypeDto): Promise<ClaimTypeDto> {
    return this.lists.one(ClaimTypeDto, await this.manager.createType(input));
  }

  @Put(':id')
  @Authorize('AbpIdentity.ClaimTypes.Update')
  @ApiOkResponse({ type: ClaimTypeDto })
  async update(@Param('id') id: string, @Body() input: UpdateClaimTypeDto): Promise<ClaimTypeDto> {
    return this.lists.one(ClaimTypeDto, await this.manager.updateType(id, input));
  }

  @Delete(':id')
  @Authorize('AbpIdentity.ClaimTypes.Delete')
  @ApiNoContentResponse()
  delete(@Param('id') id: string): Promise<void> {
    return this.manager.deleteType(id);
  }
}
