import { InjectionToken, Signal, TemplateRef } from '@angular/core';
import type { EntityProp, GetInjected } from '@pergola/components/contributions';
import type { ListService } from '@pergola/core';
import type { TableList } from '@pergola/theme-shared';
import type { CellContext, DatatableComponent, HeaderCellContext } from '@swimlane/ngx-datatable';
import type { ExtensibleTableComponent } from '../extensible-table.component';

/** A column as the table shows it. */
export interface GridColumn {
  readonly prop: EntityProp;
  /** A fixed width in pixels. Without it, the column shares the table's width with the others. */
  readonly width?: number;
}

/** A narrow column before the others, such as that of the check boxes. */
export interface GridControl {
  /** Its heading. */
  readonly header: Signal<TemplateRef<HeaderCellContext>>;
  /** Its cell in each row. */
  readonly cell: Signal<TemplateRef<CellContext>>;
}

/** What a table hands its parts, as `GRID_CONTEXT`. */
export interface GridContext {
  /** The table, for its inputs and outputs. */
  readonly table: ExtensibleTableComponent;
  /** The table's element. */
  readonly element: HTMLElement;
  /** The heading of the page that the table is on. */
  pageHeading(): string | undefined;
  /** Gives the services of the page, as the callbacks of columns and actions get them. */
  readonly getInjected: GetInjected;
  /** The `list` input, or the list over a plain array. Only the part that makes that one lacks it. */
  readonly list: Signal<ListService>;
  /** The columns that the user may see, as the contributors leave them. */
  readonly columns: Signal<readonly EntityProp[]>;
  /** The columns that show, as the parts arrange them. */
  readonly shownColumns: Signal<readonly GridColumn[]>;
  /** The rows that are drawn. */
  readonly rows: Signal<readonly unknown[]>;
  /** The parts that have loaded. */
  readonly parts: Signal<readonly GridPart[]>;
  /** The ngx-datatable, once there is a list. */
  readonly datatable: Signal<DatatableComponent | undefined>;
}

/**
 * One ability of a table: a component that loads when its input asks for it. It shows in the
 * toolbar, unless its host is `hidden`, and changes the table through whichever of these members it
 * has. They may read signals, and end with the part.
 */
export interface GridPart {
  /** Shows between the toolbar and the rows. */
  readonly strip?: Signal<TemplateRef<unknown> | undefined>;
  /** Shows below the rows. */
  readonly footer?: Signal<TemplateRef<unknown> | undefined>;
  /** Stands in for a missing `list` input. */
  readonly source?: TableList;
  /** Decides which of the list's rows are drawn, in place of its page. */
  readonly viewport?: TableList & { readonly first: Signal<number> };
  /** Adds a column before the others. */
  readonly control?: GridControl;
  /** Shows below a row that is expanded. */
  readonly detail?: Signal<TemplateRef<unknown>>;
  /** Reorders, hides or sizes the columns. */
  arrange?(columns: readonly GridColumn[]): readonly GridColumn[];
}

/** Gives a part its table. */
export const GRID_CONTEXT = new InjectionToken<GridContext>('GRID_CONTEXT');
