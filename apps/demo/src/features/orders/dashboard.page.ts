import { Component, computed, inject } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { ChartComponent } from '@pergola/components/chart';
import { PageComponent } from '@pergola/components/page';
import { AbpNumberPipe, LocalizationPipe, LocalizationService, ShortDatePipe } from '@pergola/core';
import { LoadingDirective } from '@pergola/theme-shared';
import { ChartData, ChartOptions } from 'chart.js';
import { forkJoin } from 'rxjs';
import { MONEY, OrdersService, STATUSES, STATUS_COLORS } from './orders.service';
import { StatusBadgeComponent } from './status-badge.component';

const WHOLE_MONEY = { ...MONEY, maximumFractionDigits: 0 };

@Component({
  selector: 'app-dashboard',
  imports: [
    AbpNumberPipe,
    ChartComponent,
    LoadingDirective,
    LocalizationPipe,
    PageComponent,
    ShortDatePipe,
    StatusBadgeComponent,
  ],
  templateUrl: './dashboard.page.html',
  styleUrl: './dashboard.page.css',
})
export class DashboardPage {
  private readonly orders = inject(OrdersService);
  private readonly localization = inject(LocalizationService);

  protected readonly data = rxResource({
    stream: () =>
      forkJoin({
        summary: this.orders.summary(),
        latest: this.orders.list({ sorting: 'orderDate desc', maxResultCount: 5 }),
      }),
  });
  private readonly summary = computed(() =>
    this.data.hasValue() ? this.data.value().summary : null,
  );

  protected readonly money = MONEY;
  protected readonly figures = computed(() => {
    const { revenue = 0, orderCount = 0, byStatus = [] } = this.summary() ?? {};
    const countOf = (status: number) =>
      byStatus.find((entry) => entry.status === status)?.count ?? 0;
    return [
      { label: '::Revenue', icon: 'fa-coins', value: revenue, format: WHOLE_MONEY },
      { label: '::Orders', icon: 'fa-receipt', value: orderCount },
      { label: STATUSES[0].key, icon: 'fa-hourglass-half', value: countOf(0) },
      { label: STATUSES[2].key, icon: 'fa-truck', value: countOf(2) },
    ];
  });

  protected readonly byMonth = computed((): ChartData<'line'> => {
    const months = this.summary()?.byMonth ?? [];
    const format = new Intl.DateTimeFormat(this.localization.language(), {
      month: 'short',
      timeZone: 'UTC',
    });
    const label = this.localization.instant('::Revenue');
    return {
      labels: months.map(({ month }) => format.format(new Date(month))),
      datasets: [
        {
          label,
          data: months.map(({ total }) => total),
          fill: true,
          cubicInterpolationMode: 'monotone',
        },
      ],
    };
  });

  protected readonly byStatus = computed((): ChartData<'doughnut'> => {
    const statuses = this.summary()?.byStatus ?? [];
    return {
      labels: statuses.map(({ status }) => this.localization.instant(STATUSES[status].key)),
      datasets: [
        {
          label: this.localization.instant('::Orders'),
          data: statuses.map(({ count }) => count),
          backgroundColor: statuses.map(({ status }) => `var(--abp-${STATUS_COLORS[status]})`),
        },
      ],
    };
  });

  protected readonly byProduct = computed((): ChartData<'bar'> => {
    const products = this.summary()?.topProducts ?? [];
    const label = this.localization.instant('::Revenue');
    return {
      labels: products.map(({ product }) => product),
      datasets: [{ label, data: products.map(({ total }) => total), maxBarThickness: 18 }],
    };
  });

  protected readonly lineOptions: ChartOptions<'line'> = {
    interaction: { mode: 'index', intersect: false },
    plugins: { legend: { display: false } },
    scales: {
      x: { grid: { display: false } },
      y: { beginAtZero: true, ticks: { maxTicksLimit: 6 } },
    },
  };
  protected readonly barOptions: ChartOptions<'bar'> = {
    indexAxis: 'y',
    plugins: { legend: { display: false } },
    scales: { x: { ticks: { maxTicksLimit: 4 } }, y: { grid: { display: false } } },
  };
}
