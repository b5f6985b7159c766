import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { rxResource, toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute } from '@angular/router';
import { ɵLoadStateComponent } from '@pergola/components/load-state';
import { PageComponent } from '@pergola/components/page';
import { AbpDatePipe, AbpNumberPipe, LocalizationPipe } from '@pergola/core';
import { AuditLogDetailDto } from './audit-log-dtos';
import { AuditLogsService } from './audit-logs.service';
import { BreakableTextComponent } from './breakable-text.component';
import { StatusBadgeComponent } from './status-badge.component';

/** One record of the audit log, with the old and new values of what it changed. */
@Component({
  selector: 'abp-audit-log-detail',
  imports: [
    AbpDatePipe,
    AbpNumberPipe,
    BreakableTextComponent,
    LocalizationPipe,
    PageComponent,
    StatusBadgeComponent,
    ɵLoadStateComponent,
  ],
  templateUrl: './audit-log-detail.component.html',
  styleUrl: './audit-log-detail.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AuditLogDetailComponent {
  private readonly logs = inject(AuditLogsService);
  private readonly params = toSignal(inject(ActivatedRoute).paramMap, { requireSync: true });

  protected readonly loaded = rxResource({
    params: () => this.params().get('id') ?? '',
    stream: ({ params }) => this.logs.get(params),
  });
  protected readonly changeTypes = [
    { text: 'AbpAuditLogging::Created', color: 'success' },
    { text: 'AbpAuditLogging::Updated', color: 'info' },
    { text: 'AbpAuditLogging::Deleted', color: 'danger' },
  ];

  /** A server may send null for an empty list. */
  protected hasProperties(change: { propertyChanges: unknown[] | null }): boolean {
    return !!change.propertyChanges?.length;
  }

  /** The facts that the record has, by their text's key. */
  protected factsOf(log: AuditLogDetailDto): [string, string][] {
    const facts = {
      User: log.userName,
      ClientIpAddress: log.clientIpAddress,
      BrowserInfo: log.browserInfo,
      ApplicationName: log.applicationName,
      CorrelationId: log.correlationId,
      Comments: [log.comments ?? []].flat().join('\n'),
      Exceptions: log.exceptions,
    };
    return Object.entries(facts).filter((fact): fact is [string, string] => !!fact[1]);
  }
}
