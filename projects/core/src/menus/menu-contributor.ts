import { Injector } from '@angular/core';
import { Contribution } from '../registry/item-registry';
import { MenuGroup, MenuRoute, NestedMenuRoute } from './menu-route';
import { Menu } from './menu';
import { flatten, indexChildren, withDescendants } from './menu-tree';

/** The menu as earlier contributors left it. */
export interface MenuEditor {
  readonly name: string;
  readonly items: readonly MenuRoute[];
  get(name: string): MenuRoute | undefined;
  add(items: readonly NestedMenuRoute[]): void;
  addGroup(group: MenuGroup): void;
  patch(name: string, props: Partial<MenuRoute>): void;
  remove(names: readonly string[]): void;
}

/** What a menu contributor works with. */
export interface MenuContext {
  readonly menu: MenuEditor;
  /** For services that are needed after an `await`, where `inject` no longer works. */
  readonly injector: Injector;
  isGranted(expression: string): boolean;
}

/** Adds to or edits a menu. It runs in an injection context. */
export type MenuContributor = (context: MenuContext) => void | Promise<void>;

/** An editor that applies its changes to `draft`, and also appends them to `changes`. */
export function createEditor(
  menu: Menu,
  draft: Map<string, MenuRoute>,
  changes: Contribution<string, MenuRoute>[],
): MenuEditor {
  const apply = (change: Contribution<string, MenuRoute>) => {
    change(draft);
    changes.push(change);
  };
  return {
    name: menu.name,
    get items() {
      return [...draft.values()];
    },
    get: (name) => draft.get(name),
    addGroup: (group) => menu.addGroup(group),
    add: (nested) => {
      const entries = flatten(nested);
      apply((items) => entries.forEach(([name, item]) => items.set(name, item)));
    },
    patch: (name, props) =>
      apply((items) => {
        const item = items.get(name);
        if (item) items.set(name, { ...item, ...props, name });
      }),
    remove: (names) =>
      apply((items) =>
        withDescendants(names, indexChildren(items.values())).forEach((name) => items.delete(name)),
      ),
  };
}
