import { Signal, computed, untracked } from '@angular/core';
import { ItemRegistry } from '../registry/item-registry';
import { MenuRoute } from './menu-route';
import { ChildIndex, MenuNode, buildTree, createNode, lineage } from './menu-tree';

/** What decides where an item stands, and whether it shows. */
const OUTLINE = ['name', 'parentName', 'path', 'invisible', 'requiredPolicy'] as const;

/** The items, as of the last change that may have moved, hidden or shown one. */
export function outlineOf(items: Signal<MenuRoute[]>): Signal<readonly MenuRoute[]> {
  // A `visible` callback may look at any property of its item.
  const agree = (a: MenuRoute, b: MenuRoute) =>
    !a.visible && !b.visible && OUTLINE.every((key) => a[key] === b[key]);
  return computed(items, {
    equal: (a, b) => a.length === b.length && a.every((it, at) => it === b[at] || agree(it, b[at])),
  });
}

/**
 * The tree that a user sees. It is built anew only with the outline, or with what `shows` reads.
 * Any other change renews just the nodes above and below its item, so that the rest need no render.
 */
export function visibleTreeOf(
  registry: ItemRegistry<string, MenuRoute>,
  outline: Signal<unknown>,
  index: Signal<ChildIndex>,
  shows: (item: MenuRoute) => boolean,
): Signal<MenuNode[]> {
  const built = computed(() => {
    outline();
    return { items: untracked(registry.items), nodes: buildTree(untracked(index), shows) };
  });
  return computed(() => {
    const [tree, items] = [built(), registry.items()];
    if (items !== tree.items) {
      const changed = items.filter((item, at) => item !== tree.items[at]);
      tree.nodes = renew(tree.nodes, changed, registry.byId());
      tree.items = items;
    }
    return tree.nodes;
  });
}

function renew(
  top: MenuNode[],
  changed: readonly MenuRoute[],
  byName: ReadonlyMap<string, MenuRoute>,
): MenuNode[] {
  const changedItems = new Set(changed);
  const withAncestors = new Set(changed.flatMap((item) => lineage(item, byName)));
  const visit = (nodes: MenuNode[], belowChange: boolean, parent?: MenuNode): MenuNode[] =>
    nodes.map((old) => {
      const item = byName.get(old.name) ?? old;
      // A node that an app's store has frozen refuses its new parent, and is renewed too.
      const isUnchanged = !belowChange && !withAncestors.has(item);
      if (isUnchanged && Reflect.set(old, 'parent', parent)) return old;
      const childrenOf = (node: MenuNode) =>
        visit(old.children, belowChange || changedItems.has(item), node);
      return createNode(item, childrenOf, parent);
    });
  return visit(top, false);
}
