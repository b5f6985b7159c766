import { Component, inject } from '@angular/core';
import { NavItemComponent, NavItemsService } from '@pergola/theme-shared/shell';

/** The items at the end of the top bar. */
@Component({
  selector: 'abp-nav-items',
  imports: [NavItemComponent],
  template: `
    @for (item of items(); track item.id ?? item) {
      <abp-nav-item buttonClass="abp-nav-button" [item]="item" />
    }
  `,
  host: { class: 'abp-nav-items' },
  // Not OnPush: an app's component inside may rely on being checked whenever the app is.
})
export class NavItemsComponent {
  protected readonly items = inject(NavItemsService).visibleItems;
}
