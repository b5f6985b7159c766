import { ErrorHandler, effect, inject, signal, untracked } from '@angular/core';
import { ɵfirstAnswer, ɵreportFault } from '@pergola/components/answers';
import { Awaitable } from '@pergola/core';
import { Subscription, finalize, tap } from 'rxjs';
import { Announcer } from '../announcer';
import { TreeNodeOptions } from '../nodes/tree-node';
import { Item } from './item';
import { TreeState } from './tree-state';

type Load<T> = (item: Item<T>) => Awaitable<readonly TreeNodeOptions<T>[]>;

/** Loads the children of each item that shows and is open. Needs an injection context. */
export class ChildLoader<T> {
  private readonly errorHandler = inject(ErrorHandler);
  private requests = new Subscription();

  /** The items whose last load failed. They are closed, and opening one tries again. */
  readonly failed = signal<ReadonlySet<Item<T>>>(new Set());

  constructor(
    private readonly state: TreeState<T>,
    private readonly announcer: Announcer,
    source: () => Load<T> | undefined,
  ) {
    effect((onCleanup) => {
      state.base();
      const requests = (this.requests = new Subscription());
      onCleanup(() => requests.unsubscribe());
    });
    effect(() => {
      const load = source();
      if (!load) return;
      const open = state.rows().filter(({ item }) => item.isExpanded && item.hasUnloadedChildren);
      untracked(() => open.forEach(({ item }) => item.isLoading || this.load(item, load)));
    });
  }

  private load(item: Item<T>, load: Load<T>): void {
    const { loading } = this.state;
    loading.update((items) => new Set(items).add(item));
    this.failed.update((items) => without(items, item));
    const children = ɵfirstAnswer(() => load(item)).pipe(
      tap((nodes) => item.addChildren(nodes ?? [])),
      finalize(() => loading.update((items) => without(items, item))),
    );
    this.requests.add(children.subscribe({ error: (error) => this.fail(item, error) }));
  }

  private fail(item: Item<T>, error: unknown): void {
    this.failed.update((items) => new Set(items).add(item));
    this.state.setExpanded([item], false);
    this.announcer.say('LoadFailed', item.title);
    ɵreportFault(error, this.errorHandler);
  }
}

function without<E>(items: ReadonlySet<E>, item: E): Set<E> {
  return new Set([...items].filter((other) => other !== item));
}
