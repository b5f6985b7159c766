import { CdkDrag, CdkDropList } from '@angular/cdk/drag-drop';
import { NgTemplateOutlet } from '@angular/common';
import { Component, TemplateRef, effect, inject, input, linkedSignal } from '@angular/core';
import { LocalizationPipe, LocalizationService } from '@pergola/core';
import { ɵuniqueId } from '@pergola/theme-shared/shell';
import { Announcer } from './announcer';
import { TreeDrag } from './moving/tree-drag';
import { TreeMover } from './moving/tree-mover';
import { ChildLoader } from './state/child-loader';
import { Item } from './state/item';
import { TreeState } from './state/tree-state';
import { TREE_TEXTS } from './texts/tree-texts';
import type { TreeComponent } from './tree.component';
import { TreeFocus } from './tree-focus';
import { TreeKeyboard } from './tree-keyboard';
import { TreeMenuComponent } from './tree-menu.component';
import { TreeWindow } from './tree-window';

const OWN_CLICKS =
  'a, button, input, label, select, textarea, .abp-tree-toggle, .abp-tree-check, .abp-tree-end';

/** The rows of an `abp-tree`, and the parts that work them. */
@Component({
  selector: 'abp-tree-view',
  imports: [CdkDrag, LocalizationPipe, NgTemplateOutlet, TreeMenuComponent],
  templateUrl: './tree-view.component.html',
  styleUrl: './tree-view.component.css',
  hostDirectives: [CdkDropList],
  host: {
    '[class.abp-tree-long]': 'window.isOn()',
    '[class.abp-tree-still]': 'tree().noAnimation()',
    '(scroll)': 'window.measure(); drag.over()',
  },
  // Not OnPush: `isNodeSelected` and an app's templates may read plain state.
})
export class TreeViewComponent<T> {
  readonly tree = input.required<TreeComponent<T>>();
  readonly nodeTemplate = input<TemplateRef<unknown>>();
  readonly iconTemplate = input<TemplateRef<unknown>>();
  readonly menu = input<TemplateRef<unknown>>();
  readonly actions = input<TemplateRef<unknown>>();

  protected readonly id = ɵuniqueId('tree');
  protected readonly announcer = new Announcer();
  protected readonly state = new TreeState(this.tree);
  protected readonly focus = new TreeFocus(this.state);
  protected readonly loader = new ChildLoader(this.state, this.announcer, () =>
    this.tree().loadChildren(),
  );
  protected readonly mover = new TreeMover(this.tree, this.state, this.focus, this.announcer);
  protected readonly drag = new TreeDrag(this.state, this.mover);
  protected readonly window = new TreeWindow(this.state, this.focus, this.mover.held);
  protected readonly keyboard = new TreeKeyboard(
    this.state,
    this.focus,
    this.mover,
    this.announcer,
    () => this.tree().checkable(),
  );
  /** The key of the item whose menu is open. A menu ends with its row. */
  protected readonly menuKey = linkedSignal<unknown, string | null>({
    source: this.state.rows,
    computation: (_, last) => this.state.rowOf(last?.value ?? undefined)?.item.key ?? null,
  });

  constructor() {
    inject(LocalizationService).addLocalization(TREE_TEXTS);
    // Read also while no row shows, or it would not learn that its row had gone.
    effect(() => void this.menuKey());
  }

  protected onClick(event: Event, item: Item<T>): void {
    const control = (event.target as Element).closest(OWN_CLICKS);
    // A menu's entry may be gone by the time that its click gets here.
    const row = event.currentTarget as Element;
    if (row.contains(event.target as Node) && !row.contains(control)) this.state.select(item);
  }

  protected onContextMenu(event: Event, item: Item<T>): void {
    // In a text box, the browser's own menu has Paste.
    if (!this.menu() || (event.target as Element).matches('input, textarea')) return;
    event.preventDefault();
    // A finger that rests to start a drag also asks for the menu.
    if ((event as PointerEvent).pointerType !== 'touch') this.menuKey.set(item.key);
  }

  protected setMenu(item: Item<T>, open: boolean): void {
    // One menu may close after the next has opened.
    if (open || this.menuKey() === item.key) this.menuKey.set(open ? item.key : null);
  }

  protected retry(item: Item<T>): void {
    this.state.setExpanded([item], true);
    this.focus.moveTo(item);
  }
}
