import { DestroyRef, Injector, Signal, afterEveryRender, effect, inject } from '@angular/core';
import { ConfigStateService } from '../configuration/config-state.service';
import { Policies } from '../permissions/policies';
import { Awaitable } from '../state/awaitable';
import { LiveAnswer, liveAnswer } from '../state/live-answer';
import { ProblemReporter } from '../state/problem-reporter';
import { StateFactory } from '../state/state';

/** Decides whether an item shows. It may read signals, plain state, or answer later. */
export type VisibilityFn<T> = (item: T, injector: Injector) => Awaitable<boolean>;

interface Restricted<T> {
  requiredPolicy?: string;
  visible?: VisibilityFn<T>;
}

/** Follows the `requiredPolicy` and the `visible` callback of a changing set of items. */
export class ItemVisibility<T extends Restricted<T>> {
  readonly #injector = inject(Injector);
  readonly #config = inject(ConfigStateService);
  readonly #policies = inject(Policies);
  readonly #problems = inject(ProblemReporter);
  readonly #round = inject(StateFactory).create({});
  readonly #watchers = new Map<T, LiveAnswer>();

  constructor(items: Signal<readonly T[]>) {
    // Plain state has no way to announce a change, but what changes it mostly causes a render.
    afterEveryRender(() => this.#watchers.forEach((watcher) => watcher.poll()));
    effect(() => this.#keepOnly(items().filter((item) => item.visible)));
    inject(DestroyRef).onDestroy(() => this.#keepOnly([]));
  }

  isVisible(item: T): boolean {
    if (!this.#policies.isGranted(item.requiredPolicy)) return false;
    if (!item.visible) return true;
    const watcher = this.#watchers.get(item) ?? this.#watch(item, item.visible);
    this.#watchers.set(item, watcher);
    return watcher.value();
  }

  /** Asks every callback again. */
  refresh(): void {
    this.#round.set({});
  }

  #keepOnly(items: readonly T[]): void {
    const kept = new Set(items);
    for (const [item, watcher] of this.#watchers) {
      if (kept.has(item)) continue;
      watcher.stop();
      this.#watchers.delete(item);
    }
  }

  #watch(item: T, callback: VisibilityFn<T>): LiveAnswer {
    return liveAnswer(
      () => {
        this.#round();
        this.#config.state();
        return callback(item, this.#injector);
      },
      (error) =>
        this.#problems.reportOnce('A `visible` callback failed, so its item is hidden.', error),
    );
  }
}
