import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, input, output, signal } from '@angular/core';
import { GridActionsComponent } from '@pergola/components/extensible';
import { LocalizationPipe } from '@pergola/core';
import { OrganizationUnitDto } from '../identity-dtos';

/** Units as nested lists that fold, each with the page's row actions. */
@Component({
  selector: 'abp-unit-tree',
  imports: [GridActionsComponent, LocalizationPipe, NgTemplateOutlet],
  template: `
    <ng-container *ngTemplateOutlet="level; context: { $implicit: '' }" />
    <ng-template #level let-parentId>
      <ul>
        @for (unit of children().get(parentId); track unit.id) {
          @let open = children().has(unit.id) && !folded()[unit.id];
          <li>
            <div class="abp-unit">
              @if (children().has(unit.id)) {
                <button
                  type="button"
                  class="abp-unit-fold"
                  [attr.aria-expanded]="open"
                  [attr.aria-label]="
                    'Pergola::Identity:SubUnits' | abpLocalization: unit.displayName
                  "
                  (click)="fold(unit.id)"
                >
                  <i class="abp-icon abp-icon-caret" aria-hidden="true"></i>
                </button>
              }
              <button
                type="button"
                class="abp-unit-name"
                [attr.aria-current]="unit.id === chosenId()"
                (click)="chosen.emit(unit.id)"
              >
                {{ unit.displayName }}
              </button>
              <abp-grid-actions
                [record]="unit"
                [text]="'_::' + ('AbpUi::Actions' | abpLocalization) + ': ' + unit.displayName"
              />
            </div>
            @if (open) {
              <ng-container *ngTemplateOutlet="level; context: { $implicit: unit.id }" />
            }
          </li>
        }
      </ul>
    </ng-template>
  `,
  styleUrl: './unit-tree.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UnitTreeComponent {
  readonly units = input.required<readonly OrganizationUnitDto[]>();
  readonly chosenId = input.required<string>();
  readonly chosen = output<string>();

  protected readonly folded = signal<Record<string, boolean>>({});
  protected readonly children = computed(() => {
    const byParent = new Map<string, OrganizationUnitDto[]>();
    for (const unit of this.units()) {
      const parentId = unit.parentId ?? '';
      if (!byParent.get(parentId)?.push(unit)) byParent.set(parentId, [unit]);
    }
    return byParent;
  });

  protected fold(id: string): void {
    this.folded.update((folded) => ({ ...folded, [id]: !folded[id] }));
  }
}
