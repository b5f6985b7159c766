import { Signal, computed, inject, untracked } from '@angular/core';
import { StateFactory } from '../state/state';
import { mergeByOrder, sortByOrder } from './order';

/** A change that a contributor makes to the items that came before it. */
export type Contribution<K, T> = (items: Map<K, T>) => void;

/**
 * Ordered items by id, behind menus, nav items and the user menu. A patch or a removal may come
 * before its item, so that the order in which an app and its libraries start does not matter.
 */
export class ItemRegistry<K, T extends { order?: number }> {
  readonly #added = new Map<K, T>();
  readonly #patches = new Map<K, Partial<T>>();
  /** Removed ids; true while the removal still waits for its item. */
  readonly #removals = new Map<K, boolean>();
  #contributions: readonly Contribution<K, T>[] = [];
  /** The result so far. Common changes update it, and the others drop it. */
  #view?: { byId: Map<K, T>; sorted: T[] };
  readonly #version = inject(StateFactory).create(0);

  /** The items in the order of their arrival. The map may change in place, so do not keep it. */
  readonly byId: Signal<ReadonlyMap<K, T>> = computed(() => this.#read().byId, {
    equal: () => false,
  });

  /** The items by `order`. */
  readonly items: Signal<T[]> = computed(() => this.#read().sorted);

  /** Adds items. One whose id is taken replaces the old one, in its place. */
  add(entries: Iterable<readonly [K, T]>): void {
    const arrivals: T[] = [];
    // Contributors work on all the added items, so what they make of a new one is unknown.
    if (this.#contributions.length) this.#view = undefined;
    for (const [id, item] of entries) {
      if (this.#removals.get(id)) {
        this.#removals.set(id, false);
        continue;
      }
      if (this.#added.has(id)) {
        this.#patches.delete(id);
        this.#view = undefined;
      }
      this.#removals.delete(id);
      this.#added.set(id, item);
      const patched = this.#patches.has(id) ? { ...item, ...this.#patches.get(id) } : item;
      this.#view?.byId.set(id, patched);
      arrivals.push(patched);
    }
    if (this.#view) this.#view.sorted = mergeByOrder(this.#view.sorted, sortByOrder(arrivals));
    this.#touch();
  }

  patch(id: K, props: Partial<T>): void {
    this.#patches.set(id, { ...this.#patches.get(id), ...props });
    const old = this.#view?.byId.get(id);
    if (this.#view && old && !('order' in props)) {
      const item = { ...old, ...props };
      const sorted = [...this.#view.sorted];
      sorted[sorted.indexOf(old)] = item;
      this.#view = { byId: this.#view.byId.set(id, item), sorted };
    } else this.#view = undefined;
    this.#touch();
  }

  remove(ids: Iterable<K>): void {
    const present = untracked(this.byId);
    for (const id of ids) {
      if (!this.#removals.has(id)) this.#removals.set(id, !present.has(id));
      this.#added.delete(id);
      this.#patches.delete(id);
    }
    this.#view = undefined;
    this.#touch();
  }

  wasRemoved(id: K): boolean {
    return this.#removals.has(id);
  }

  /** A copy of the added items, for contributors to work on. */
  draft(): Map<K, T> {
    return new Map(this.#added);
  }

  /** Replaces what contributors did. Direct patches and removals still have the last word. */
  setContributions(contributions: readonly Contribution<K, T>[]): void {
    this.#contributions = contributions;
    this.#view = undefined;
    this.#touch();
  }

  #read(): { byId: Map<K, T>; sorted: T[] } {
    this.#version();
    if (this.#view) return this.#view;
    const byId = this.draft();
    for (const contribute of this.#contributions) contribute(byId);
    for (const id of this.#removals.keys()) byId.delete(id);
    for (const [id, patch] of this.#patches) {
      const item = byId.get(id);
      if (item) byId.set(id, { ...item, ...patch });
    }
    return (this.#view = { byId, sorted: sortByOrder([...byId.values()]) });
  }

  #touch(): void {
    this.#version.set(untracked(this.#version) + 1);
  }
}
