import { Component, computed, input } from '@angular/core';
import { BadgeComponent } from '@pergola/theme-shared';
import { STATUSES } from './orders.service';

const COLORS = ['warning', 'info', 'success', 'secondary'];

@Component({
  selector: 'app-status-badge',
  imports: [BadgeComponent],
  template: '<abp-badge [badge]="badge()" />',
})
export class StatusBadgeComponent {
  readonly status = input.required<number>();

  protected readonly badge = computed(() => ({
    text: STATUSES[this.status()].key,
    color: COLORS[this.status()],
  }));
}
