import { Injectable, inject } from '@angular/core';
import { PagedResultDto, RestService } from '@pergola/core';
import { Period } from '@pergola/theme-shared';
import { Observable } from 'rxjs';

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
  /** `true`, `false` or empty. */
  hasException?: string;
}

const URL = '/api/audit-logging/audit-logs';
const config = { apiName: 'AbpAuditLogging' };

@Injectable({ providedIn: 'root' })
export class AuditLogsService {
  private readonly rest = inject(RestService);

  list(params: object): Observable<PagedResultDto<AuditLogDto>> {
    return this.rest.request({ method: 'GET', url: URL, params }, config);
  }

  get(id: string): Observable<AuditLogDetailDto> {
    return this.rest.request({ method: 'GET', url: `${URL}/${encodeURIComponent(id)}` }, config);
  }
}
