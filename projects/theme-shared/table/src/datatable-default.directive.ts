import {
  DestroyRef,
  Directive,
  ElementRef,
  OnInit,
  ViewContainerRef,
  afterNextRender,
  computed,
  effect,
  inject,
  input,
} from '@angular/core';
import { LocalizationService } from '@pergola/core';
import { DatatableComponent } from '@swimlane/ngx-datatable';
import { liftPopups } from './cell-popups';
import { fluidTracks, paperTracks } from './column-tracks';
import { columnsOf, setInput } from './datatable-internals';
import { NgxDatatableListDirective } from './datatable-list.directive';
import { revealFocus } from './frozen-columns';
import { selectAcrossPages } from './page-selection';
import { hintAtScrolling } from './scroll-hints';
import { TableFooterComponent } from './table-footer.component';
import { TABLE_TEXTS } from './texts/table-texts';

/** `<ngx-datatable default>` takes the theme's look, the language, and a footer with a pager. */
@Directive({
  selector: 'ngx-datatable[default]',
  host: {
    class: 'abp-table',
    '[class.abp-table-fluid]': '!!columns()',
    '[style.--abp-table-columns]': 'columns()',
    '[style.--_paper-columns]': 'paperColumns()',
    '(keydown.space)': 'sortOnSpace($event)',
  },
})
export class NgxDatatableDefaultDirective implements OnInit {
  readonly #table = inject(DatatableComponent);
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #destroyRef = inject(DestroyRef);
  readonly #container = inject(ViewContainerRef);
  readonly #localization = inject(LocalizationService);
  readonly #source = inject(NgxDatatableListDirective, { optional: true, self: true });

  /** The page sizes that the footer offers. */
  readonly pageSizes = input<readonly number[]>([10, 25, 50, 100]);
  /** The table's own input. It overrides the localized messages by key. */
  readonly messages = input<ReturnType<DatatableComponent['messages']>>({});

  /** Columns share the width through CSS, so they follow their container without measuring it. */
  protected readonly columns = computed(() =>
    this.#table.columnMode() === 'standard' ? fluidTracks(columnsOf(this.#table)) : null,
  );
  protected readonly paperColumns = computed(() => paperTracks(columnsOf(this.#table)));

  constructor() {
    this.#localization.addLocalization(TABLE_TEXTS);
    // `[list]` sees to this itself.
    if (!this.#source) selectAcrossPages(this.#table);
    // This runs outside Angular's zone, so its listeners start no change detection.
    afterNextRender(() => this.#watchScroller());
    // The template's own bindings come later, and so win.
    setInput(this.#table.rowHeight, 'auto');
    setInput(this.#table.headerHeight, 'auto');
    setInput(this.#table.scrollbarH, true);
    effect(() => {
      const text = (key: string) => this.#localization.instant(key);
      setInput(this.#table.messages, {
        // The table shows this one as HTML.
        emptyMessage: text(this.#emptyKey()).replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`),
        ariaRowCheckboxMessage: text('Pergola::Table:SelectRow'),
        ariaHeaderCheckboxMessage: text('Pergola::Table:SelectAll'),
        ...this.messages(),
      });
    });
  }

  ngOnInit(): void {
    const footer = this.#container.createComponent(TableFooterComponent);
    footer.setInput('table', this.#table);
    footer.setInput('list', this.#source?.list ?? (() => undefined));
    footer.setInput('pageSizes', this.pageSizes);
  }

  protected sortOnSpace(event: Event): void {
    const header = event.target as HTMLElement;
    if (!header.matches('[role=columnheader][aria-sort]')) return;
    event.preventDefault();
    header.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
  }

  #watchScroller(): void {
    const scroller = this.#element.querySelector<HTMLElement>('[role=table]');
    if (!scroller) return;
    revealFocus(scroller);
    this.#destroyRef.onDestroy(hintAtScrolling(this.#element, scroller));
    this.#destroyRef.onDestroy(liftPopups(scroller));
  }

  #emptyKey(): string {
    const status = this.#source?.list().status();
    if (status === 'error') return 'AbpUi::ErrorLoadingDatatable';
    return status === 'loading'
      ? 'AbpUi::LoadingWithThreeDot'
      : 'AbpUi::NoDataAvailableInDatatable';
  }
}
