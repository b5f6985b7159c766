import { Component, forwardRef, signal } from '@angular/core';
import {
  PAGE_RENDER_STRATEGY,
  PageModule,
  PageParts,
  PageRenderStrategy,
} from '@pergola/components/page';

@Component({
  selector: 'app-strategy-example',
  imports: [PageModule],
  providers: [{ provide: PAGE_RENDER_STRATEGY, useExisting: forwardRef(() => StrategyExample) }],
  template: `
    @for (part of parts; track part.type) {
      <label class="form-check form-switch">
        <input class="form-check-input" type="checkbox" checked (change)="toggle(part.type)" />
        {{ part.label }}
      </label>
    }
    <abp-page class="border rounded p-3 mt-3" [breadcrumb]="false">
      <abp-page-title-container><h3 class="h5 m-0">Report</h3></abp-page-title-container>
      <p class="m-0">The page's content.</p>
      <small *abpPagePart="'footnote'">A footnote, which is a part too.</small>
    </abp-page>
  `,
})
export class StrategyExample implements PageRenderStrategy {
  private readonly hidden = signal<Record<string, boolean>>({});
  protected readonly parts = [
    { type: PageParts.title, label: 'Title' },
    { type: 'footnote', label: 'Footnote' },
  ];

  shouldRender(type: string): boolean {
    return !this.hidden()[type];
  }

  toggle(type: string): void {
    this.hidden.update((hidden) => ({ ...hidden, [type]: !hidden[type] }));
  }
}
