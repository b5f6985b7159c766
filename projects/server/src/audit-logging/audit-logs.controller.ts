import type { FilterQuery } from '@mikro-orm/core';
import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { Authorize } from '../authorization/authorize';
import { InjectRepository } from '../data/database.module';
import { allOf } from '../data/repositories/conditions';
import type { ReadOnlyRepository } from '../data/repositories/repository';
import { type PagedResult, pageRequestSchema } from '../paging/paging';
import { timeRangeFields } from '../paging/time-range';
import { AuditLogRecord } from './audit-log-record';
import { AuditLogDto, AuditLogPageDto } from './audit-log.dto';

export const AUDIT_LOGS_PERMISSION = 'AuditLogging.AuditLogs';

const text = z.string().max(256).optional();
const count = z.coerce.number().int().min(0).max(2_147_483_647).optional();

const listFields = [
  'executionTime',
  'executionDuration',
  'userName',
  'url',
  'httpMethod',
  'httpStatusCode',
];

class AuditLogQuery extends createZodDto(
  pageRequestSchema.extend({
    ...timeRangeFields,
    userName: text,
    applicationName: text,
    correlationId: text,
    httpMethod: text,
    httpStatusCode: count,
    minExecutionDuration: count,
    maxExecutionDuration: count,
    hasException: z.stringbool().optional(),
  }),
) {}

@Authorize(AUDIT_LOGS_PERMISSION)
@Controller('api/audit-logging/audit-logs')
export class AuditLogsController {
  constructor(
    @InjectRepository(AuditLogRecord) private readonly logs: ReadOnlyRepository<AuditLogRecord>,
  ) {}

  @Get()
  @ApiOkResponse({ type: AuditLogPageDto })
  async getList(@Query() query: AuditLogQuery): Promise<PagedResult<object>> {
    const { totalCount, items } = await this.logs.getPage(query, {
      where: conditions(query),
      matching: { userName: query.userName, applicationName: query.applicationName },
      searchable: ['url', 'userName', 'clientIpAddress'],
      sortable: listFields,
      filterable: listFields,
      sortKeys: { url: 'url', httpMethod: 'httpMethod' },
      defaultSorting: 'executionTime desc',
    });
    return { totalCount, items: items.map(({ details, ...columns }) => columns) };
  }

  @Get(':id')
  @ApiOkResponse({ type: AuditLogDto })
  async get(@Param('id') id: string): Promise<object> {
    const { details, ...columns } = await this.logs.get(id, { populate: ['details'] });
    return { ...columns, ...details };
  }
}

function conditions(query: AuditLogQuery): FilterQuery<AuditLogRecord> {
  return allOf<AuditLogRecord>([
    ['executionTime', '$gte', query.startTime],
    ['executionTime', '$lte', query.endTime],
    ['executionDuration', '$gte', query.minExecutionDuration],
    ['executionDuration', '$lte', query.maxExecutionDuration],
    ['correlationId', '$eq', query.correlationId],
    ['httpMethod', '$eq', query.httpMethod?.toUpperCase()],
    ['httpStatusCode', '$eq', query.httpStatusCode],
    ['exceptions', '$exists', query.hasException],
  ]);
}
