import { Period } from '@pergola/theme-shared';

/** One audited request or job. */
export interface AuditLogDto {
  id: string;
  executionTime: string;
  /** In milliseconds. */
  executionDuration: number;
  applicationName: string | null;
  userName: string | null;
  clientIpAddress: string | null;
  browserInfo: string | null;
  correlationId: string | null;
  httpMethod: string | null;
  httpStatusCode: number | null;
  url: string | null;
  exceptions: string | null;
}

/** A record with what it called and changed. */
export interface AuditLogDetailDto extends AuditLogDto {
  comments: string[] | string | null;
  actions: { serviceName: string; methodName: string; parameters: string }[];
  entityChanges: {
    /** 0 created, 1 updated, 2 deleted. */
    changeType: number;
    entityId: string;
    entityTypeFullName: string;
    propertyChanges: {
      propertyName: string;
      originalValue: string | null;
      newValue: string | null;
    }[];
  }[];
}

/** The list's filters beside its text filter. */
export interface AuditLogFilters extends Period {
  httpMethod?: string;
  hasException?: boolean;
}
