import { Directive, effect, inject, input, untracked } from '@angular/core';
import { ListService } from '@pergola/core';
import { DatatableComponent, PageEvent, Row } from '@swimlane/ngx-datatable';
import { setInput } from './datatable-internals';
import { selectAcrossPages } from './page-selection';

/** What a table needs of a `ListService`, whatever its filters and rows. */
export type TableList<R = unknown> = Pick<
  ListService<object, R>,
  | 'items'
  | 'total'
  | 'status'
  | 'loading'
  | 'filter'
  | 'page'
  | 'maxResultCount'
  | 'sortKey'
  | 'sortOrder'
  | 'getWithoutPageReset'
>;

/** `<ngx-datatable [list]="list">` shows a `ListService`'s rows, and pages and sorts through it. */
@Directive({ selector: 'ngx-datatable[list]', host: { '[attr.aria-busy]': 'list().loading()' } })
export class NgxDatatableListDirective {
  readonly #table = inject(DatatableComponent);

  /** The list to show. */
  readonly list = input.required<TableList>();
  /** The table's own input. Without it, the table shows the list's rows. */
  readonly rows = input<readonly unknown[] | null>();
  /** The table's own input. Without it, the table shows the list's total. */
  readonly count = input<unknown>();

  constructor() {
    const table = this.#table;
    setInput(table.externalPaging, true);
    setInput(table.externalSorting, true);
    // With it, the table would ask for the next page whenever it is scrolled sideways.
    setInput(table.virtualization, false);
    selectAcrossPages(table);
    table.page.subscribe((event) => this.#onPage(event));

    effect(() => {
      const list = this.list();
      setInput(table.rows, (this.rows() ?? list.items()) as Row[]);
      setInput(table.count, Number(this.count() ?? list.total()));
      setInput(table.limit, list.maxResultCount);
    });
    effect(() => {
      const { page, sortKey, sortOrder } = this.list();
      const dir = sortOrder === 'desc' ? 'desc' : 'asc';
      untracked(() => {
        table.offset.set(page);
        table.sorts.set(sortKey ? [{ prop: sortKey, dir }] : []);
      });
    });
  }

  /** The table reports a change of sorting as a page event too. */
  #onPage({ sorts: [sort] }: PageEvent): void {
    const list = this.list();
    const key = String(sort?.prop ?? '');
    if (key !== list.sortKey || (sort && sort.dir !== (list.sortOrder || 'asc'))) {
      list.sortKey = key;
      list.sortOrder = sort?.dir ?? '';
    }
    // Not the event's: with `scrollbarV`, the table starts by announcing the first page.
    list.page = this.#table.offset();
  }
}
