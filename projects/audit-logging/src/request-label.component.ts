import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ROW_RECORD } from '@pergola/components/extensible';
import { AuditLogDto } from './audit-log-dtos';
import { StatusBadgeComponent } from './status-badge.component';

/** A record's status and request, as a link to its details. */
@Component({
  selector: 'abp-audit-request',
  imports: [RouterLink, StatusBadgeComponent],
  template: `
    <abp-audit-status class="flex-shrink-0" [log]="log" />
    <a dir="ltr" [routerLink]="[log.id]"
      >{{ log.httpMethod }} {{ log.url ?? log.applicationName ?? log.id }}</a
    >
  `,
  host: { class: 'd-flex align-items-baseline gap-2' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RequestLabelComponent {
  protected readonly log = inject(ROW_RECORD) as AuditLogDto;
}
