import {
  DestroyRef,
  ElementRef,
  Injector,
  afterNextRender,
  computed,
  effect,
  inject,
  untracked,
} from '@angular/core';
import { DatatableComponent, Row } from '@swimlane/ngx-datatable';
import { PARTS, replaceHeaderBox, setInput } from './datatable-internals';

const MANY = ['checkbox', 'multi', 'multiClick'];

/**
 * Lets a selection span the pages that a server sends: "select all" means the rows of this page,
 * and leaves those of the others alone. Needs the injection context of a directive on the table.
 */
export function selectAcrossPages(table: DatatableComponent): void {
  const element: HTMLElement = inject(ElementRef).nativeElement;
  const page = new PageSelection(table);
  identifyRowsByKey(table);

  replaceHeaderBox(table, (own) => ({
    checked: computed(() => (table.externalPaging() ? page.state() === 'all' : own.checked())),
    toggle: () => (table.externalPaging() ? page.select(page.state() !== 'all') : own.toggle()),
  }));

  // Not `afterRenderEffect`, which nothing else on a list page brings into its bundle.
  const injector = inject(Injector);
  effect(() => {
    if (!table.externalPaging() || !table.selectionType()) return;
    const state = page.state();
    // A click ticks the box of an empty page without changing the state.
    table.selected();
    const mark = (box: HTMLInputElement) => {
      box.checked = state === 'all';
      box.indeterminate = state === 'some';
    };
    const markAll = () => element.querySelectorAll<HTMLInputElement>(PARTS.headerBox).forEach(mark);
    untracked(() => afterNextRender(markAll, { injector }));
  });

  // Caught on its way down, as a row would answer by replacing the whole selection.
  const onKeydown = (event: KeyboardEvent) => {
    if (event.key !== 'a' || !(event.ctrlKey || event.metaKey)) return;
    if (!table.externalPaging() || !MANY.includes(table.selectionType() ?? '')) return;
    event.stopPropagation();
    const target = event.target as HTMLElement;
    if (target.isContentEditable || target.matches('textarea, input:not([type=checkbox])')) return;
    event.preventDefault();
    page.select(true);
  };
  element.addEventListener('keydown', onKeydown, true);
  inject(DestroyRef).onDestroy(() => element.removeEventListener('keydown', onKeydown, true));
}

/** A page that is loaded again has new objects, so rows are known by `trackByProp` or their `id`. */
function identifyRowsByKey(table: DatatableComponent): void {
  const ownIdentity = table.rowIdentity();
  const key = computed(() => {
    if (!table.externalPaging()) return undefined;
    const name = String(table.trackByProp() ?? 'id');
    const values = (table.rows() ?? []).map((row) => row?.[name]).filter((id) => id != null);
    // Rows that share a value would be selected together.
    return new Set(values).size === values.length ? name : undefined;
  });
  setInput(table.rowIdentity, (row) => {
    const name = key();
    return (name && row?.[name]) ?? ownIdentity(row);
  });
}

/** The part of a table's selection that is on its current page. */
class PageSelection {
  readonly #selectable = computed(() => {
    const [isDisabled, isAllowed] = [this.table.disableRowCheck(), this.table.selectCheck()];
    const rows = (this.table.rows() ?? []).filter((row) => row && !isDisabled?.(row));
    return isAllowed ? rows.filter(isAllowed) : rows;
  });
  readonly #unselected = computed(() => this.#without(this.#selectable(), this.table.selected()));

  readonly state = computed(() => {
    const { length } = this.#unselected();
    return length === this.#selectable().length ? 'none' : length ? 'some' : 'all';
  });

  constructor(private readonly table: DatatableComponent) {}

  select(selected: boolean): void {
    const before = this.table.selected();
    this.table.selected.set(
      selected ? [...before, ...this.#unselected()] : this.#without(before, this.#selectable()),
    );
  }

  #without(rows: Row[], others: Row[]): Row[] {
    const identify = this.table.rowIdentity();
    const known = new Set(others.map((row) => identify(row)));
    return rows.filter((row) => !known.has(identify(row)));
  }
}
