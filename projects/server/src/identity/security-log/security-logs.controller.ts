import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { Authorize } from '../../authorization/authorize';
import { CurrentUser } from '../../current-user/current-user';
import { InjectRepository } from '../../data/database.module';
import { allOf } from '../../data/repositories/conditions';
import { Repository } from '../../data/repositories/repository';
import { extraProperties, textOrNull, time } from '../../internal/answer-fields';
import { type PagedResult, pagedResultSchema, pageRequestSchema } from '../../paging/paging';
import { timeRangeFields } from '../../paging/time-range';
import { SecurityLogRecord } from './security-log';

const text = z.string().max(256).optional();

class SecurityLogQuery extends createZodDto(
  pageRequestSchema.extend({ ...timeRangeFields, action: text, userName: text }),
) {}

class SecurityLogPageDto extends createZodDto(
  pagedResultSchema(
    z.object({
      id: z.uuid(),
      tenantId: textOrNull,
      creationTime: time,
      identity: z.string(),
      action: z.string(),
      applicationName: textOrNull,
      userId: textOrNull,
      userName: textOrNull,
      clientIpAddress: textOrNull,
      browserInfo: textOrNull,
      correlationId: textOrNull,
      extraProperties,
    }),
  ),
) {}

@Controller('api')
export class SecurityLogsController {
  constructor(
    @InjectRepository(SecurityLogRecord) private readonly logs: Repository<SecurityLogRecord>,
    private readonly caller: CurrentUser,
  ) {}

  @Get('identity/security-logs')
  @Authorize('AbpIdentity.SecurityLogs')
  @ApiOkResponse({ type: SecurityLogPageDto })
  getAll(@Query() query: SecurityLogQuery): Promise<PagedResult<object>> {
    return this.getPage(query);
  }

  @Get('account/security-logs')
  @Authorize()
  @ApiOkResponse({ type: SecurityLogPageDto })
  getOwn(@Query() query: SecurityLogQuery): Promise<PagedResult<object>> {
    return this.getPage(query, this.caller.getId());
  }

  private async getPage(query: SecurityLogQuery, userId?: string): Promise<PagedResult<object>> {
    const { totalCount, items } = await this.logs.getPage(query, {
      where: allOf<SecurityLogRecord>([
        ['creationTime', '$gte', query.startTime],
        ['creationTime', '$lte', query.endTime],
        ['userId', '$eq', userId],
      ]),
      matching: { action: query.action, userName: query.userName },
      searchable: ['userName', 'action', 'clientIpAddress'],
      sortable: ['creationTime', 'action', 'userName', 'clientIpAddress'],
      defaultSorting: 'creationTime desc',
    });
    return { totalCount, items: items.map((item) => ({ ...item })) };
  }
}
