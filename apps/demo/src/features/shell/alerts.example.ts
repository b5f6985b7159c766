import { Component, inject } from '@angular/core';
import { PageAlert, PageAlertService } from '@pergola/theme-shared';

@Component({
  selector: 'app-alerts-example',
  template: `
    <div class="example-row">
      @for (type of types; track type) {
        <button class="btn text-capitalize" [class]="'btn-' + type" (click)="show(type)">
          {{ type }}
        </button>
      }
    </div>
  `,
})
export class AlertsExample {
  private readonly alerts = inject(PageAlertService);
  protected readonly types = ['success', 'info', 'warning', 'danger'] as const;

  show(type: PageAlert['type']): void {
    this.alerts.show({
      type,
      title: 'A sample alert',
      message: 'Parameters such as {0} stay text.',
      messageLocalizationParams: ['<b>this</b>'],
    });
  }
}
