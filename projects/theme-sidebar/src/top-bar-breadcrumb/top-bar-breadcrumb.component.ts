import { ChangeDetectionStrategy, Component, DestroyRef, OnInit, inject } from '@angular/core';
import { BreadcrumbComponent } from '@pergola/theme-shared';
import { TopBarStrategy } from './top-bar-strategy';

/** While this is in the layout, the open page's breadcrumb shows here instead of in its header. */
@Component({
  selector: 'abp-top-bar-breadcrumb',
  imports: [BreadcrumbComponent],
  template: `
    @if (strategy.page(); as page) {
      <abp-breadcrumb [current]="page.breadcrumbText()" [fallback]="page.title() ?? undefined" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TopBarBreadcrumbComponent implements OnInit {
  private readonly destroyRef = inject(DestroyRef);

  /** @internal */
  protected readonly strategy = inject(TopBarStrategy);

  ngOnInit(): void {
    this.strategy.places.update((places) => places + 1);
    this.destroyRef.onDestroy(() => this.strategy.places.update((places) => places - 1));
  }
}
