import { Signal, computed, inject, untracked } from '@angular/core';
import { StateFactory } from '../state/state';

/** Items without an `order` stand here, in the order of their arrival. */
const DEFAULT_ORDER = 1000;

/** A change that a contributor makes to the items that came before it. */
export type Contribution<K, T> = (items: Map<K, T>) => void;

/**
 * Ordered items by id, behind menus, nav items and the user menu. A patch or a removal may come
 * before its item, so that the order in which an app and its libraries start does not matter.
 */
export class ItemRegistry<K, T extends { order?: number }> {
  private readonly added = new Map<K, T>();
  private readonly patches = new Map<K, Partial<T>>();
  /** Removed ids; true while the removal still waits for its item. */
  private readonly removals = new Map<K, boolean>();
  private contributions: readonly Contribution<K, T>[] = [];
  private readonly version = inject(StateFactory).create(0);

  /** The items in the order of their arrival. */
  readonly byId: Signal<ReadonlyMap<K, T>> = computed(() => {
    this.version();
    const items = this.draft();
    for (const contribute of this.contributions) contribute(items);
    for (const id of this.removals.keys()) items.delete(id);
    for (const [id, patch] of this.patches) {
      const item = items.get(id);
      if (item) items.set(id, { ...item, ...patch });
    }
    return items;
  });

  /** The items by `order`. */
  readonly items: Signal<T[]> = computed(() => sortByOrder([...this.byId().values()]));

  /** Adds items. One whose id is taken replaces the old one, in its place. */
  add(entries: Iterable<readonly [K, T]>): void {
    for (const [id, item] of entries) {
      if (this.removals.get(id)) {
        this.removals.set(id, false);
        continue;
      }
      if (this.added.has(id)) this.patches.delete(id);
      this.removals.delete(id);
      this.added.set(id, item);
    }
    this.touch();
  }

  patch(id: K, props: Partial<T>): void {
    this.patches.set(id, { ...this.patches.get(id), ...props });
    this.touch();
  }

  remove(ids: Iterable<K>): void {
    const present = untracked(this.byId);
    for (const id of ids) {
      if (!this.removals.has(id)) this.removals.set(id, !present.has(id));
      this.added.delete(id);
      this.patches.delete(id);
    }
    this.touch();
  }

  wasRemoved(id: K): boolean {
    return this.removals.has(id);
  }

  /** A copy of the added items, for contributors to work on. */
  draft(): Map<K, T> {
    return new Map(this.added);
  }

  /** Replaces what contributors did. Direct patches and removals still have the last word. */
  setContributions(contributions: readonly Contribution<K, T>[]): void {
    this.contributions = contributions;
    this.touch();
  }

  private touch(): void {
    this.version.set(untracked(this.version) + 1);
  }
}

/** Sorts in place, and keeps the order of equals. */
export function sortByOrder<T extends { order?: number }>(items: T[]): T[] {
  return items.sort((a, b) => (a.order ?? DEFAULT_ORDER) - (b.order ?? DEFAULT_ORDER));
}
