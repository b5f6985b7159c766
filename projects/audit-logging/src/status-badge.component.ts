import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { AuditLogDto } from './audit-log-dtos';

/** A record's HTTP status, coloured by its outcome. */
@Component({
  selector: 'abp-audit-status',
  template: `{{ log().httpStatusCode ?? '–' }}`,
  host: { class: 'abp-badge', '[attr.data-color]': 'color()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StatusBadgeComponent {
  readonly log = input.required<AuditLogDto>();

  protected readonly color = computed(() => {
    const { httpStatusCode, exceptions } = this.log();
    const status = httpStatusCode ?? (exceptions ? 500 : 200);
    return status >= 500 ? 'danger' : status >= 400 ? 'warning' : 'success';
  });
}
