import { sortByOrder } from '../registry/order';
import { MenuGroup, MenuRoute, NestedMenuRoute, RouteGroup, TreeNode } from './menu-route';

export type MenuNode = TreeNode<MenuRoute>;
export type ChildIndex = ReadonlyMap<string | undefined, readonly MenuRoute[]>;

/** Turns nested items into entries by name. */
export function flatten(items: readonly NestedMenuRoute[], parent?: string): [string, MenuRoute][] {
  return items.flatMap(({ children = [], ...item }) => {
    if (typeof item.name !== 'string' || !item.name) {
      throw new Error(`Pergola: the menu item with the path "${item.path}" needs a name.`);
    }
    const entry: [string, MenuRoute] = [item.name, parent ? { ...item, parentName: parent } : item];
    return [entry, ...flatten(children, item.name)];
  });
}

/** Lists items under their parent's name; top-level ones under `undefined`. */
export function indexChildren(items: Iterable<MenuRoute>): ChildIndex {
  const index = new Map<string | undefined, MenuRoute[]>();
  for (const item of items) {
    const parent = item.parentName || undefined;
    if (!index.get(parent)?.push(item)) index.set(parent, [item]);
  }
  return index;
}

/**
 * Builds the tree from the top, so that orphans and cycles are never reached. With `shows`, it
 * holds only items that pass it and lead somewhere.
 */
export function buildTree(
  index: ChildIndex,
  shows?: (item: MenuRoute) => boolean,
  parent?: MenuNode,
): MenuNode[] {
  const nodes: MenuNode[] = [];
  for (const item of index.get(parent?.name) ?? []) {
    if (shows && !shows(item)) continue;
    // Not a spread, which Angular's build turns into a helper that is several times slower.
    const node: MenuNode = Object.assign({}, item, { parent, children: [], isLeaf: true });
    node.children = buildTree(index, shows, node);
    node.isLeaf = !node.children.length;
    // A path with parameters is a pattern for breadcrumbs and guards, and no place to go.
    if (!shows || !node.isLeaf || (node.path != null && !node.path.includes('/:')))
      nodes.push(node);
  }
  return nodes;
}

/** The first node that matches, depth first. */
export function findNode(
  nodes: readonly MenuNode[],
  matches: (node: MenuNode) => boolean,
): MenuNode | null {
  for (const node of nodes) {
    const found = matches(node) ? node : findNode(node.children, matches);
    if (found) return found;
  }
  return null;
}

/** The given names and those of all their descendants. */
export function withDescendants(names: readonly string[], index: ChildIndex): Set<string> {
  const all = new Set(names);
  for (const name of all) index.get(name)?.forEach((child) => all.add(child.name));
  return all;
}

/** An item's ancestors from the top, and then the item. It stops at a cycle or a missing parent. */
export function lineage(item: MenuRoute, byName: ReadonlyMap<string, MenuRoute>): MenuRoute[] {
  const chain = new Set([item]);
  for (const { parentName } of chain) {
    const parent = parentName && byName.get(parentName);
    if (parent) chain.add(parent);
  }
  return [...chain].reverse();
}

/** Sorts top-level nodes into groups, with the ungrouped last. Undefined if none has a group. */
export function groupNodes(
  nodes: readonly MenuNode[],
  defined: readonly MenuGroup[],
  others: string,
): RouteGroup<MenuRoute>[] | undefined {
  if (!nodes.some((node) => node.group)) return undefined;
  const groups = [...new Set(nodes.map((node) => node.group || others))].map(
    (name) =>
      defined.find((group) => group.name === name) ??
      ({ name, order: name === others ? Infinity : undefined } as MenuGroup),
  );
  return sortByOrder(groups).map(({ name, displayName = name }) => ({
    group: name,
    displayName,
    items: nodes.filter((node) => (node.group || others) === name),
  }));
}
