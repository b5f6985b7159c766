import {
  ChangeDetectionStrategy,
  Component,
  ViewEncapsulation,
  computed,
  input,
} from '@angular/core';
import { AbpNumberPipe, LocalizationPipe } from '@pergola/core';
import { DatatableComponent } from '@swimlane/ngx-datatable';
import { pagingOf, setInput, turnToPage } from './datatable-internals';
import { TableList } from './datatable-list.directive';

/** The row count, page size and pager below a table. It also brings the table's stylesheet. */
@Component({
  selector: 'abp-table-footer',
  imports: [AbpNumberPipe, LocalizationPipe],
  templateUrl: './table-footer.component.html',
  styleUrls: [
    './table.css',
    './table-frozen.css',
    './table-popups.css',
    './table-footer.css',
    './table-print.css',
  ],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TableFooterComponent {
  readonly table = input.required<DatatableComponent>();
  readonly list = input.required<() => TableList | undefined>();
  readonly pageSizes = input.required<() => readonly number[]>();

  readonly #paging = computed(() => pagingOf(this.table()));

  protected readonly status = computed(() => this.list()()?.status());
  protected readonly total = computed(() => this.#paging().total);
  protected readonly size = computed(() => this.#paging().size);
  protected readonly page = computed(() => this.#paging().page + 1);
  protected readonly lastPage = computed(() => Math.ceil(this.total() / this.size()));
  protected readonly first = computed(() => (this.page() - 1) * this.size() + 1);
  protected readonly last = computed(() => Math.min(this.page() * this.size(), this.total()));

  protected readonly sizes = computed(() =>
    [...new Set([...this.pageSizes()(), this.size()])].sort((a, b) => a - b),
  );

  /** The first and last page and those around the current one; each knows if a gap precedes it. */
  protected readonly pages = computed(() => {
    const middle = Math.max(2, Math.min(this.page(), this.lastPage() - 1));
    const numbers = [...new Set([1, middle - 1, middle, middle + 1, this.lastPage()])].filter(
      (number) => number <= this.lastPage(),
    );
    return numbers.map((number, at) => ({ number, gap: at > 0 && number - numbers[at - 1] > 1 }));
  });

  protected goTo(page: number): void {
    if (page >= 1 && page <= this.lastPage()) turnToPage(this.table(), page - 1);
  }

  protected setSize(text: string): void {
    const list = this.list()();
    if (list) list.maxResultCount = Number(text);
    else {
      setInput(this.table().limit, Number(text));
      this.goTo(1);
    }
  }
}
