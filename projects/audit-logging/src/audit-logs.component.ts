import { Component, inject } from '@angular/core';
import { ExtensibleTableComponent, provideExtensiblePage } from '@pergola/components/extensible';
import { PageComponent } from '@pergola/components/page';
import { ListService, LocalizationPipe } from '@pergola/core';
import { PeriodFilterComponent } from '@pergola/theme-shared';
import { eAuditLoggingComponents } from './audit-logging-components';
import { AuditLogDto, AuditLogFilters, AuditLogsService } from './audit-logs.service';
import { RequestLabelComponent } from './request-label.component';

/** The audit log as a list with filters. */
@Component({
  selector: 'abp-audit-logs',
  imports: [ExtensibleTableComponent, LocalizationPipe, PageComponent, PeriodFilterComponent],
  providers: [
    ListService,
    provideExtensiblePage<AuditLogDto>(eAuditLoggingComponents.AuditLogs, {
      entityProps: [
        {
          type: 'string',
          name: 'url',
          displayName: 'AbpAuditLogging::HttpRequest',
          sortable: true,
          columnWidth: 380,
          component: RequestLabelComponent,
        },
        { type: 'string', name: 'userName', displayName: 'AbpAuditLogging::User', sortable: true },
        {
          type: 'datetime',
          name: 'executionTime',
          displayName: 'AbpAuditLogging::Time',
          sortable: true,
          columnWidth: 175,
        },
        {
          type: 'number',
          name: 'executionDuration',
          displayName: 'AbpAuditLogging::Duration',
          sortable: true,
          columnWidth: 110,
          numberFormat: { style: 'unit', unit: 'millisecond' },
        },
      ],
    }),
  ],
  template: `
    <abp-page [title]="'AbpAuditLogging::AuditLogs' | abpLocalization" [toolbar]="list.items()">
      <abp-extensible-table searchable [list]="list">
        <select
          #method
          class="form-select w-auto"
          [attr.aria-label]="'AbpAuditLogging::HttpMethod' | abpLocalization"
          (change)="list.setFilters({ httpMethod: method.value })"
        >
          <option value="">{{ 'Pergola::Audit:AnyMethod' | abpLocalization }}</option>
          @for (name of methods; track name) {
            <option [selected]="list.filters().httpMethod === name">{{ name }}</option>
          }
        </select>
        <select
          #failed
          class="form-select w-auto"
          [attr.aria-label]="'Pergola::Audit:Outcome' | abpLocalization"
          (change)="list.setFilters({ hasException: failed.value })"
        >
          @for (value of ['', 'false', 'true']; track value) {
            <option [value]="value" [selected]="list.filters().hasException === value">
              {{ 'Pergola::Audit:Failed:' + value | abpLocalization }}
            </option>
          }
        </select>
        <abp-period-filter (periodChange)="list.setFilters($event)" />
      </abp-extensible-table>
    </abp-page>
  `,
})
export class AuditLogsComponent {
  readonly list: ListService<AuditLogFilters, AuditLogDto> = inject(ListService);

  protected readonly methods = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

  constructor() {
    const logs = inject(AuditLogsService);
    this.list.syncWithUrl({ filters: { httpMethod: String, hasException: String } });
    this.list.hookToQuery((query) => logs.list(query));
  }
}
