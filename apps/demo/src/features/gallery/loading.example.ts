import { Component, signal } from '@angular/core';
import { ButtonComponent, LoadingDirective } from '@pergola/theme-shared';

@Component({
  selector: 'app-loading-example',
  imports: [ButtonComponent, LoadingDirective],
  template: `
    <div class="example-row mb-3">
      <abp-button iconClass="fas fa-play" [loading]="busy()" (click)="start()">Start</abp-button>
      <button class="btn btn-outline-secondary" (click)="busy.set(false)">Finish</button>
    </div>
    <div class="border rounded p-4" [abpLoading]="busy()">Started {{ starts() }} times.</div>
  `,
})
export class LoadingExample {
  protected readonly busy = signal(false);
  protected readonly starts = signal(0);

  start(): void {
    this.starts.update((count) => count + 1);
    this.busy.set(true);
  }
}
