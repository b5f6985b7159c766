import { Component, inject, signal } from '@angular/core';
import { PageComponent } from '@pergola/components/page';
import { RestService } from '@pergola/core';

/** Calls an API that needs a token, and lists the answers. */
@Component({
  imports: [PageComponent],
  template: `
    <abp-page title="Private">
      <button type="button" (click)="call()">Call</button>
      <output>{{ answers().join(' ') }}</output>
    </abp-page>
  `,
})
export class PrivatePage {
  private readonly rest = inject(RestService);
  protected readonly answers = signal<(string | number)[]>([]);

  protected call(): void {
    const add = (answer: string | number) => this.answers.update((all) => [...all, answer]);
    this.rest
      .request<void, { name: string }>({ method: 'GET', url: '/api/me' })
      .subscribe({ next: ({ name }) => add(name), error: ({ status }) => add(status) });
  }
}
