import { ChangeDetectionStrategy, Component, inject, output } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { FormControl, FormGroup } from '@angular/forms';
import { LocalizationPipe, TimezoneService } from '@pergola/core';
import { ɵuniqueId } from '@pergola/theme-shared/shell';
import { addDays } from '../parsing/days';
import { toMoment } from '../parsing/times';
import { ValidationModule } from '../validation/validation.module';
import { DateInputComponent } from './date-input.component';

/** Whole days in the user's time zone, as ISO 8601 moments. An open end is undefined. */
export interface Period {
  startTime?: string;
  endTime?: string;
}

/** Two dates that limit a list to a period, both days included. */
@Component({
  selector: 'abp-period-filter',
  imports: [DateInputComponent, LocalizationPipe, ValidationModule],
  template: `
    @for (end of ends; track end) {
      <div>
        <label [for]="id + end">{{ 'Pergola::Period:' + end | abpLocalization }}</label>
        <div><abp-date-input [inputId]="id + end" [formControl]="days.controls[end]" /></div>
      </div>
    }
  `,
  styleUrl: './period-filter.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PeriodFilterComponent {
  private readonly zones = inject(TimezoneService);

  readonly periodChange = output<Period>();

  protected readonly id = ɵuniqueId('period');
  protected readonly ends = ['from', 'to'] as const;
  protected readonly days = new FormGroup({ from: new FormControl(''), to: new FormControl('') });

  constructor() {
    this.days.valueChanges.pipe(takeUntilDestroyed()).subscribe(({ from, to }) => {
      if (this.days.invalid) return;
      this.periodChange.emit({
        startTime: from ? this.startOf(from, 0) : undefined,
        endTime: to && to < '9999' ? this.startOf(addDays(to, 1), -1) : undefined,
      });
    });
  }

  private startOf(day: string, offsetMs: number): string | undefined {
    // Where the clocks skip midnight, the day starts at one.
    const { timezone } = this.zones;
    const start = toMoment(`${day}T00:00:00`, timezone) ?? toMoment(`${day}T01:00:00`, timezone);
    return start && new Date(start.getTime() + offsetMs).toISOString();
  }
}
