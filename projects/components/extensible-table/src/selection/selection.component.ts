import {
  ChangeDetectionStrategy,
  Component,
  DOCUMENT,
  TemplateRef,
  ViewEncapsulation,
  effect,
  inject,
  viewChild,
} from '@angular/core';
import { LocalizationPipe, LocalizationService } from '@pergola/core';
import type { ActivateEvent, CellContext, HeaderCellContext } from '@swimlane/ngx-datatable';
import { GRID_CONTEXT, GridControl, GridPart } from '../parts/grid-context';
import { rowName } from '../parts/row-name';
import { BulkActions } from './bulk-actions';
import { RowPicker } from './row-picker';
import { SelectionBarComponent } from './selection-bar.component';
import { SELECTION_TEXTS } from './texts/selection-texts';

/** What has a use of its own for a click. */
const INTERACTIVE = 'a, button, input, select, textarea, label, summary, [role=button], [popover]';

/** The part behind `selectable`: a check box in each row, and a bar for the selected rows. */
@Component({
  selector: 'abp-table-selection',
  imports: [LocalizationPipe, SelectionBarComponent],
  providers: [BulkActions, RowPicker],
  template: `
    <ng-template #header>
      <span class="visually-hidden">{{ 'Pergola::Selection:Heading' | abpLocalization }}</span>
      @if (!picker.isSingle()) {
        <input
          #box
          type="checkbox"
          class="form-check-input abp-tick"
          [attr.aria-label]="'Pergola::Table:SelectAll' | abpLocalization"
          [checked]="picker.state() === 'all'"
          [indeterminate]="picker.state() === 'some'"
          (click)="tickPage(box)"
        />
      }
    </ng-template>
    <ng-template #cell let-row="row">
      <input
        #box
        class="form-check-input abp-tick"
        [type]="picker.isSingle() ? 'radio' : 'checkbox'"
        [attr.aria-label]="'Pergola::Selection:Row' | abpLocalization: nameOf(row)"
        [checked]="picker.selection.has(row)"
        (click)="tick(row, box, $event)"
      />
    </ng-template>
    <ng-template #bar><abp-selection-bar /></ng-template>
  `,
  styleUrls: ['../parts/control-column.css', './selection.component.css'],
  host: { hidden: '' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class SelectionComponent implements GridPart {
  private readonly grid = inject(GRID_CONTEXT);
  private readonly document = inject(DOCUMENT);
  protected readonly picker = inject(RowPicker);

  private readonly header = viewChild.required<TemplateRef<HeaderCellContext>>('header');
  private readonly cell = viewChild.required<TemplateRef<CellContext>>('cell');

  readonly control: GridControl = { header: this.header, cell: this.cell };
  readonly footer = viewChild.required<TemplateRef<unknown>>('bar');

  constructor() {
    inject(LocalizationService).addLocalization(SELECTION_TEXTS);
    effect((onCleanup) => {
      const subscription = this.grid.datatable()?.activate.subscribe((event) => this.onRow(event));
      onCleanup(() => subscription?.unsubscribe());
    });
  }

  protected nameOf(row: unknown): string {
    return rowName(row, this.grid.columns());
  }

  // The browser has changed the box already, also where the selection follows later or not at all.
  protected tick(row: unknown, box: HTMLInputElement, { shiftKey }: MouseEvent): void {
    // With Shift, Firefox has marked the text of the rows between.
    if (shiftKey) this.document.getSelection()?.removeAllRanges();
    this.picker.pick(row, shiftKey ? 'range' : 'toggle');
    box.checked = this.picker.selection.has(row);
  }

  protected tickPage(box: HTMLInputElement): void {
    this.picker.togglePage();
    box.checked = this.picker.state() === 'all';
    box.indeterminate = this.picker.state() === 'some';
  }

  private onRow({ type, row, event, cellElement }: ActivateEvent<unknown>): void {
    const { key, shiftKey, ctrlKey, metaKey } = event as KeyboardEvent;
    if (key === 'a' && !this.picker.isSingle()) return this.picker.pickPage(true);
    if (type !== 'click' && key !== 'Enter') return;
    const control = (event.target as Element).closest(INTERACTIVE);
    if (control && this.grid.element.contains(control)) return;

    const selectionType = this.grid.table.selectionType();
    const besideBox = !!cellElement?.querySelector('.abp-tick');
    if (selectionType === 'checkbox' && !besideBox) return;
    // With Shift the browser has marked text by the way. Without it, the user has meant to.
    const text = this.document.getSelection();
    if (shiftKey) text?.removeAllRanges();
    else if (type === 'click' && text?.toString() && cellElement?.contains(text.focusNode)) return;

    const replaces = selectionType === 'multi' && !besideBox && !ctrlKey && !metaKey;
    this.picker.pick(row, shiftKey ? 'range' : replaces ? 'only' : 'toggle');
  }
}
