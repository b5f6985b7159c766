import { Component, inject, signal } from '@angular/core';
import { Confirmation, ConfirmationService, ToasterService } from '@pergola/theme-shared';

@Component({
  selector: 'app-toasts-example',
  template: `
    <div class="example-row">
      <button class="btn btn-outline-secondary" (click)="toaster.success('Saved')">Toast</button>
      <button class="btn btn-outline-secondary" (click)="warn()">Sticky warning</button>
      <button class="btn btn-danger" (click)="ask()">Delete…</button>
    </div>
    <p class="mt-3" role="status">{{ answer() }}</p>
  `,
})
export class ToastsExample {
  private readonly confirmation = inject(ConfirmationService);
  protected readonly toaster = inject(ToasterService);
  protected readonly answer = signal<Confirmation.Status | ''>('');

  warn(): void {
    this.toaster.warn('Only {0} left.', 'Low stock', {
      sticky: true,
      messageLocalizationParams: [3],
    });
  }

  ask(): void {
    this.confirmation
      .warn('AbpUi::ItemWillBeDeletedMessageWithFormat', 'AbpUi::AreYouSure', {
        messageLocalizationParams: ['<Sample record>'],
      })
      .subscribe((status) => this.answer.set(status));
  }
}
