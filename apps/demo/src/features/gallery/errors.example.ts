import { HttpErrorResponse } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { HttpErrorReporterService } from '@pergola/core';

@Component({
  selector: 'app-errors-example',
  template: `
    <div class="example-row">
      @for (status of [401, 403, 404, 500]; track status) {
        <button class="btn btn-outline-secondary" (click)="fail(status)">{{ status }}</button>
      }
      <button class="btn btn-outline-secondary" (click)="fail(0)">Offline</button>
      <button class="btn btn-outline-secondary" (click)="fail(409, envelope)">Envelope</button>
    </div>
  `,
})
export class ErrorsExample {
  private readonly reporter = inject(HttpErrorReporterService);
  protected readonly envelope = {
    error: { message: 'The order has changed', details: 'Load it again, then repeat your edit.' },
  };

  // RestService reports each failed request in this way.
  fail(status: number, error?: unknown): void {
    this.reporter.reportError(new HttpErrorResponse({ status, error }));
  }
}
