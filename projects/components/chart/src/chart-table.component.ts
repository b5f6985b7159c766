import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { LocalizationService } from '@pergola/core';
import type { ChartData } from 'chart.js';
import { isKeyed, labelsOf, valuesOf } from './chart-points';

/** Nobody listens to more, and a long table would slow the page. */
const MAX_ROWS = 100;

/** A chart's numbers as a table, for screen readers. */
@Component({
  selector: 'abp-chart-table',
  template: `
    <table>
      <caption>
        {{
          caption()
        }}
      </caption>
      <tr>
        <td></td>
        @for (dataset of data().datasets; track $index) {
          <th scope="col">{{ dataset.label || $index + 1 }}</th>
        }
      </tr>
      @for (row of rows(); track $index) {
        <tr>
          <th scope="row">{{ row.label }}</th>
          @for (cell of row.cells; track $index) {
            <td>{{ cell }}</td>
          }
        </tr>
      }
    </table>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChartTableComponent {
  private readonly language = inject(LocalizationService).language;

  readonly data = input.required<ChartData>();
  readonly caption = input.required<string>();

  protected readonly rows = computed(() => {
    const labels = labelsOf(this.data());
    const columns = this.data().datasets.map((dataset) => {
      const data: unknown = dataset.data;
      return isKeyed(data) ? labels.map((label) => data[String(label)]) : valuesOf(dataset);
    });
    const length = Math.min(Math.max(0, ...columns.map((column) => column.length)), MAX_ROWS);
    return Array.from({ length }, (_, at) => ({
      label: this.describe(labels[at] ?? at + 1),
      cells: columns.map((column) => this.describe(column[at])),
    }));
  });

  private describe(value: unknown): string {
    if (typeof value === 'number' || value instanceof Date)
      return value.toLocaleString(this.language());
    if (typeof value !== 'object' || !value) return String(value ?? '');
    return Object.values(value)
      .map((part) => this.describe(part))
      .join('; ');
  }
}
