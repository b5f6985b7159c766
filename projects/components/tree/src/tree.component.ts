import { CDK_DROP_LIST_GROUP } from '@angular/cdk/drag-drop';
import {
  Component,
  TemplateRef,
  booleanAttribute,
  contentChild,
  input,
  output,
} from '@angular/core';
import { Awaitable } from '@pergola/core';
import { BeforeDropEvent, DropEvent, ExpandEvent, TreeItem } from './nodes/tree-item';
import { TreeNodeOptions } from './nodes/tree-node';
import { ExpandedIconTemplateDirective, TreeNodeTemplateDirective } from './templates';
import { TreeViewComponent } from './tree-view.component';

/** A tree whose nodes can be opened, selected, ticked and moved, by pointer and by keyboard. */
@Component({
  selector: 'abp-tree',
  imports: [TreeViewComponent],
  // In an app's group of drop lists, the rows would be traded with those of its own lists.
  viewProviders: [{ provide: CDK_DROP_LIST_GROUP, useValue: null }],
  template: `
    <abp-tree-view
      [tree]="this"
      [nodeTemplate]="customNodeTemplate()?.template"
      [iconTemplate]="expandedIconTemplate()?.template"
      [menu]="menu()"
      [actions]="actions()"
    />
  `,
  styleUrl: './tree.component.css',
  // A bare `draggable` is also HTML's attribute, and would let the whole tree be dragged away.
  host: { '[attr.draggable]': 'null' },
  // Not OnPush: `isNodeSelected` and an app's templates may read plain state.
})
export class TreeComponent<T = unknown> {
  /** The nodes at the top. Give a new array to show a change. */
  readonly nodes = input<readonly TreeNodeOptions<T>[] | null | undefined>([]);
  /** Names the tree for screen readers: a text key or label. */
  readonly label = input<string>();
  /** The keys of the open nodes. */
  readonly expandedKeys = input<readonly string[] | null | undefined>([]);
  /** The record of the selected node, or anything whose `key` or `id` is that node's key. */
  readonly selectedNode = input<unknown>();
  /** Decides which nodes show as selected, in place of `selectedNode`. */
  readonly isNodeSelected = input<(node: TreeItem<T>) => boolean>();
  /** Gives each node a check box. */
  readonly checkable = input(false, { transform: booleanAttribute });
  /** The keys of the ticked nodes. */
  readonly checkedKeys = input<readonly string[] | null | undefined>([]);
  /** Keeps a tick from spreading to parents and children. */
  readonly checkStrictly = input(false, { transform: booleanAttribute });
  /** Makes selecting a node tick or untick it too. */
  readonly changeCheckboxWithNode = input(false, { transform: booleanAttribute });
  /** Lets the user move nodes, by drag and by keyboard. */
  readonly draggable = input(false, { transform: booleanAttribute });
  /** Allows or refuses a move. Without it the tree moves nothing itself, and only emits `dropOver`. */
  readonly beforeDrop = input<(event: BeforeDropEvent<T>) => Awaitable<boolean>>();
  /** Gives the children of a node that is opened, has none, and is not marked `isLeaf`. */
  readonly loadChildren = input<(node: TreeItem<T>) => Awaitable<readonly TreeNodeOptions<T>[]>>();
  /** Turns off the arrows' animation. */
  readonly noAnimation = input(false, { transform: booleanAttribute });

  /** The keys of all open nodes, after one is opened or closed. */
  readonly expandedKeysChange = output<string[]>();
  /** The node that has been opened or closed. */
  readonly nzExpandChange = output<ExpandEvent<T>>();
  /** The `entity` of the node that the user selects, or the node itself if it has none. */
  readonly selectedNodeChange = output<T>();
  /** The keys of all fully ticked nodes, parents included. */
  readonly checkedKeysChange = output<string[]>();
  /** The user has moved a node, and `beforeDrop` has not refused it. */
  readonly dropOver = output<DropEvent<T>>();

  protected readonly customNodeTemplate = contentChild(TreeNodeTemplateDirective);
  protected readonly expandedIconTemplate = contentChild(ExpandedIconTemplateDirective);
  protected readonly menu = contentChild('menu', { read: TemplateRef });
  protected readonly actions = contentChild('actions', { read: TemplateRef });
}
