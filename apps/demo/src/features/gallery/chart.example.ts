import { Component } from '@angular/core';
import { ChartComponent } from '@pergola/components/chart';
import { ModalComponent } from '@pergola/theme-shared';

@Component({
  selector: 'app-chart-example',
  imports: [ChartComponent, ModalComponent],
  template: `
    <abp-chart type="bar" label="Sample sales by quarter" [data]="data" [options]="options" />
    <abp-modal [(visible)]="open" [options]="{ size: 'sm' }">
      <ng-template #abpHeader><h2>Chart clicked</h2></ng-template>
      <ng-template #abpBody>Chart.js opened this from its own callback.</ng-template>
    </abp-modal>
  `,
})
export class ChartExample {
  protected open = false;
  protected readonly options = { onClick: (): boolean => (this.open = true) };
  protected readonly data = {
    labels: ['Q1', 'Q2', 'Q3', 'Q4'],
    datasets: [
      { label: 'Sold', data: [120, 190, 170, 240] },
      { label: 'Returned', data: [12, 30, 14, 22], backgroundColor: 'var(--abp-danger)' },
    ],
  };
}
