import { Injectable, inject } from '@angular/core';
import { PagedResultDto, RestService } from '@pergola/core';
import { Observable } from 'rxjs';
import { AuditLogDetailDto, AuditLogDto } from './audit-log-dtos';

const URL = '/api/audit-logging/audit-logs';
const config = { apiName: 'AbpAuditLogging' };

/** The routes under `/api/audit-logging`, on the API named `AbpAuditLogging`. */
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
