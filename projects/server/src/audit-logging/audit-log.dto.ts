import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { EntityChangeType } from '../auditing/audit-log';
import { extraProperties, textOrNull, time } from '../internal/answer-fields';
import { pagedResultSchema } from '../paging/paging';

const summary = z.object({
  id: z.uuid(),
  applicationName: textOrNull,
  userId: textOrNull,
  userName: textOrNull,
  tenantId: textOrNull,
  tenantName: textOrNull,
  executionTime: time,
  executionDuration: z.int(),
  clientIpAddress: textOrNull,
  browserInfo: textOrNull,
  correlationId: textOrNull,
  httpMethod: textOrNull,
  url: textOrNull,
  httpStatusCode: z.int().nullable(),
  exceptions: textOrNull,
  extraProperties,
});

const action = z.object({
  serviceName: z.string(),
  methodName: z.string(),
  parameters: z.string(),
  executionTime: time,
  executionDuration: z.int(),
  extraProperties,
});

const propertyChange = z.object({
  propertyName: z.string(),
  propertyTypeFullName: z.string(),
  originalValue: textOrNull,
  newValue: textOrNull,
});

const entityChange = z.object({
  changeTime: time,
  changeType: z.enum(EntityChangeType),
  entityId: z.string(),
  entityTypeFullName: z.string(),
  propertyChanges: z.array(propertyChange),
  extraProperties,
});

export class AuditLogPageDto extends createZodDto(pagedResultSchema(summary)) {}
export class AuditLogDto extends createZodDto(
  summary.extend({
    comments: z.array(z.string()),
    actions: z.array(action),
    entityChanges: z.array(entityChange),
  }),
) {}
