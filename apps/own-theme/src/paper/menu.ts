import { Component, input } from '@angular/core';
import { MenuRoute, TreeNode } from '@pergola/core';
import { MenuExpansion, MenuItemComponent } from '@pergola/theme-shared';

@Component({
  selector: 'app-paper-menu',
  imports: [MenuItemComponent],
  template: `
    <ul>
      @for (item of items(); track item.name) {
        @let open = !item.isLeaf && branches().isOpen(item);
        <li>
          <abp-menu-item [item]="item" [expanded]="open" (toggled)="branches().toggle(item)" />
          @if (open) {
            <app-paper-menu [items]="branches().entriesOf(item)" [branches]="branches()" />
          }
        </li>
      }
    </ul>
  `,
})
export class PaperMenu {
  readonly items = input.required<TreeNode<MenuRoute>[]>();
  readonly branches = input.required<MenuExpansion>();
}
