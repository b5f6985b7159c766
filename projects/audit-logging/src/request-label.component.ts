import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ROW_RECORD } from '@pergola/components/extensible';
import { AuditLogDto } from './audit-logs.service';

/** A record's status and request, as a link to its details. */
@Component({
  selector: 'abp-audit-request',
  imports: [RouterLink],
  template: `
    <span class="abp-badge me-2" [attr.data-color]="color">{{ log.httpStatusCode ?? '–' }}</span>
    <a dir="ltr" [routerLink]="[log.id]"
      >{{ log.httpMethod }} {{ log.url ?? log.applicationName ?? log.id }}</a
    >
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RequestLabelComponent {
  protected readonly log = inject(ROW_RECORD) as AuditLogDto;
  protected readonly color = statusColor(this.log);
}

export function statusColor({ httpStatusCode, exceptions }: AuditLogDto): string {
  const status = httpStatusCode ?? (exceptions ? 500 : 200);
  return status >= 500 ? 'danger' : status >= 400 ? 'warning' : 'success';
}
