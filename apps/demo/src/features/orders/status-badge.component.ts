import { Component, computed, input } from '@angular/core';
import { BadgeComponent } from '@pergola/theme-shared';
import { STATUSES, STATUS_COLORS } from './orders.service';

@Component({
  selector: 'app-status-badge',
  imports: [BadgeComponent],
  template: '<abp-badge [badge]="badge()" />',
})
export class StatusBadgeComponent {
  readonly status = input.required<number>();

  protected readonly badge = computed(() => ({
    text: STATUSES[this.status()].key,
    color: STATUS_COLORS[this.status()],
  }));
}
