import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Injector,
  Signal,
  TemplateRef,
  ViewContainerRef,
  booleanAttribute,
  computed,
  contentChild,
  effect,
  inject,
  input,
  model,
  output,
  signal,
  viewChild,
} from '@angular/core';
import {
  FormPropData,
  ePropType,
  ɵcontributionsOf,
  ɵextraPropsOf,
} from '@pergola/components/contributions';
import { ɵpageHeadingOf } from '@pergola/components/page';
import { ɵTooltipDirective } from '@pergola/components/tooltip';
import { ListService, LocalizationPipe } from '@pergola/core';
import {
  NgxDatatableDefaultDirective,
  NgxDatatableListDirective,
  TableList,
  ɵTypedDirective,
} from '@pergola/theme-shared';
import {
  ActivateEvent,
  DataTableColumnCellDirective,
  DataTableColumnDirective,
  DatatableComponent,
  DatatableRowDetailDirective,
  Row,
  SelectionType,
} from '@swimlane/ngx-datatable';
import { ROW_DETAIL, RowDetailContext } from './detail/row-detail';
import { extraColumns } from './extra-columns';
import { GridActionsComponent } from './grid-actions.component';
import { GRID_CONTEXT, GridColumn } from './parts/grid-context';
import { loadPart } from './parts/load-part';
import type { TableParts } from './parts/table-parts';
import { TableCellComponent } from './table-cell.component';

/** A list as a table, with the page's columns and row actions as its contributors leave them. */
@Component({
  selector: 'abp-extensible-table',
  exportAs: 'abpExtensibleTable',
  imports: [
    DataTableColumnCellDirective,
    DataTableColumnDirective,
    DatatableComponent,
    DatatableRowDetailDirective,
    GridActionsComponent,
    LocalizationPipe,
    NgTemplateOutlet,
    NgxDatatableDefaultDirective,
    NgxDatatableListDirective,
    TableCellComponent,
    ɵTooltipDirective,
    ɵTypedDirective,
  ],
  providers: [
    { provide: GRID_CONTEXT, useFactory: () => inject(ExtensibleTableComponent).parts()?.context },
  ],
  templateUrl: './extensible-table.component.html',
  styleUrl: './extensible-table.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExtensibleTableComponent<R = unknown> {
  readonly #get = new FormPropData(inject(Injector), undefined).getInjected;

  /** The list to show. Without it, the table pages, sorts and filters `data` by itself. */
  // Typed as given, for code that reads it from a table to which it has given a list.
  readonly list = input<TableList<R>>(undefined as never);
  /** All rows of a table without a `list`; else the page's rows, where they are not the list's own. */
  readonly data = input<readonly R[] | null>();
  /** The total, where it is not the list's own. */
  readonly recordsTotal = input<number | null>();
  /** Shows a search box for the list's text filter. Content goes beside it. */
  readonly searchable = input(false, { transform: booleanAttribute });
  /** Offers a filter for each column that has one. */
  readonly filterable = input(false, { transform: booleanAttribute });
  /** Lets the user hide, reorder and resize the columns. */
  readonly adjustableColumns = input(false, { transform: booleanAttribute });
  /** Lets the user name a set of filters, sorting and columns. */
  readonly savedViews = input(false, { transform: booleanAttribute });
  /** Adds a button that writes every matching row to a file. */
  readonly exportable = input(false, { transform: booleanAttribute });
  /** The name under which columns and views are remembered; the page's key by default. */
  readonly stateKey = input<string>();
  /** Lets the user select rows. By default they can if the page has a bulk action for them. */
  readonly selectable = input<boolean | undefined, unknown>(undefined, {
    transform: booleanAttribute,
  });
  /** How many rows can be selected, and what a click on a row does. */
  readonly selectionType = input<SelectionType>('multiClick');
  /** The selected rows of all pages. */
  readonly selected = model<R[]>([]);
  /** Shows below a row that the user expands. */
  readonly rowDetailTemplate = input<TemplateRef<RowDetailContext<R>>>();
  /** The height of a row's detail, in pixels or as a CSS length; that of its content by default. */
  readonly rowDetailHeight = input<string | number>();
  /** Shows each row as a card while the table is as narrow as a phone. */
  readonly cards = input(false, { transform: booleanAttribute });
  /** Shows one scrolling list in place of pages, and loads the rows that come into view. */
  readonly virtual = input(false, { transform: booleanAttribute });
  /** The greatest height of a `virtual` table, in pixels. */
  readonly tableHeight = input<number>();
  /** Stands in for the row actions. It gets the row, and its position as `index`. */
  readonly actionsTemplate = input<TemplateRef<unknown>>();
  /** The heading of the actions' column, as a text key or label. */
  readonly actionsText = input('AbpUi::Actions');
  /** The width of the actions' column, in pixels. */
  readonly actionsColumnWidth = input(96);

  /** Emits the selected rows of all pages when the user changes them. */
  readonly selectionChange = output<R[]>();
  /** Emits a row as its detail opens or closes. */
  readonly rowDetailToggle = output<R>();
  /** Emits when a row is clicked, pointed at or gets a key. Its `type` tells which. */
  readonly tableActivate = output<ActivateEvent<R>>();

  /** The `abp-extensible-table-row-detail` in the table's content, if there is one. */
  readonly rowDetailComponent = contentChild(ROW_DETAIL);

  private readonly datatable = viewChild(DatatableComponent);
  private readonly toolbar = viewChild.required('toolbar', { read: ViewContainerRef });
  readonly #usesParts = computed(
    () =>
      !this.list() ||
      this.filterable() ||
      this.adjustableColumns() ||
      this.savedViews() ||
      this.exportable() ||
      this.cards() ||
      this.virtual() ||
      !!(this.rowDetailTemplate() ?? this.rowDetailComponent()) ||
      (this.selectable() ?? ɵcontributionsOf(this.#get, 'bulkActions').length > 0),
  );

  /** The table's abilities, once it has asked for one and their host has loaded. */
  protected readonly parts = signal<TableParts | undefined>(undefined);
  protected readonly failed = signal(false);
  protected readonly waiting = computed(
    () => this.parts()?.waiting() ?? (this.#usesParts() && !this.failed()),
  );
  protected readonly source = computed(() => this.list() ?? this.parts()?.source());
  protected readonly viewport = computed(() => this.parts()?.viewport());
  /** The position of the first row that is drawn: on its page, or in a viewport's whole list. */
  protected readonly first = computed(() => this.viewport()?.first() ?? 0);
  protected readonly rows = computed(() => {
    if (this.waiting()) return [];
    const rows = this.viewport()?.items() ?? (this.list() && this.data()) ?? this.source()?.items();
    return (rows ?? []) as Row[];
  });
  /** Rows that keep their elements across a reload keep the focus too. */
  protected readonly trackBy = computed(() => (this.rows()[0]?.['id'] == null ? undefined : 'id'));
  protected readonly hasActions = computed(
    () => !!this.actionsTemplate() || ɵcontributionsOf(this.#get, 'entityActions').length > 0,
  );
  protected readonly columns = computed(() =>
    ɵcontributionsOf(this.#get, 'entityProps', extraColumns(ɵextraPropsOf(this.#get))).filter(
      (prop) => prop.type !== ePropType.Hidden && (prop.columnVisible?.(this.#get) ?? true),
    ),
  );
  protected readonly shownColumns = computed(
    (): readonly GridColumn[] =>
      this.parts()?.columns() ?? this.columns().map((prop) => ({ prop })),
  );

  constructor() {
    const element: HTMLElement = inject(ElementRef).nativeElement;
    const plain = {
      table: this as ExtensibleTableComponent,
      element,
      // Imported here and not by a part, so that `abp-page` needs no chunk of its own.
      pageHeading: () => ɵpageHeadingOf(element),
      getInjected: this.#get,
      list: this.source as Signal<unknown> as Signal<ListService>,
      columns: this.columns,
      rows: this.rows,
      datatable: this.datatable,
    };
    effect((onCleanup) => {
      if (this.parts() || this.failed() || !this.#usesParts()) return;
      const stop = loadPart(
        this.#get,
        import('./parts/table-parts'),
        (code) => this.parts.set(new code.TableParts(plain, this.toolbar(), this.failed)),
        () => this.failed.set(true),
      );
      onCleanup(stop);
    });
  }

  /** Opens or closes a row's detail. */
  toggleExpandRow(row: R): void {
    this.datatable()?.rowDetail?.toggleExpandRow(row as Row);
    this.rowDetailToggle.emit(row);
  }

  /** ngx-datatable moves between rows by the arrow keys, but gives the keyboard no way to the first. */
  protected enterRows(event: Event): void {
    const target = event.target as HTMLElement;
    if (!target.matches('[role=rowgroup]')) return;
    event.preventDefault();
    target.querySelector<HTMLElement>('[role=row]')?.focus();
  }
}
