import { MenuRoute } from './menu-route';
import { ChildIndex, MenuNode, buildNode, sameItems } from './menu-tree';

interface Branch {
  /** The items that it was built from, depth first. */
  items: MenuRoute[];
  node: MenuNode;
}

/** Builds the tree that a user sees. A top-level branch without a change keeps its nodes. */
export class VisibleTree {
  private branches = new Map<string, Branch>();

  constructor(private readonly shows: (item: MenuRoute) => boolean) {}

  build(index: ChildIndex): MenuNode[] {
    const earlier = this.branches;
    this.branches = new Map();
    for (const top of index.get(undefined) ?? []) {
      const items: MenuRoute[] = [];
      if (!this.collect(top, index, items)) continue;
      let branch = earlier.get(top.name);
      if (!branch || !sameItems(branch.items, items)) {
        branch = { items, node: buildNode(top, index, new Set(items)) };
      }
      this.branches.set(top.name, branch);
    }
    return Array.from(this.branches.values(), ({ node }) => node);
  }

  /** Lists an item and its descendants, as far as they show and lead somewhere. */
  private collect(item: MenuRoute, index: ChildIndex, items: MenuRoute[]): boolean {
    if (!this.shows(item)) return false;
    const length = items.push(item);
    index.get(item.name)?.forEach((child) => this.collect(child, index, items));
    // A path with parameters is a pattern for breadcrumbs and guards, and no place to go.
    const kept = items.length > length || (item.path != null && !item.path.includes('/:'));
    if (!kept) items.pop();
    return kept;
  }
}
