import {
  DestroyRef,
  Injector,
  Signal,
  afterEveryRender,
  computed,
  effect,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { Subscription, from } from 'rxjs';
import { ConfigStateService } from '../configuration/config-state.service';
import { PermissionService } from '../permissions/permission.service';
import { Awaitable, isDeferred } from '../state/awaitable';
import { ProblemReporter } from '../state/problem-reporter';
import { StateFactory } from '../state/state';

/** Decides whether an item shows. It may read signals, plain state, or answer later. */
export type VisibilityFn<T> = (item: T, injector: Injector) => Awaitable<boolean>;

interface Restricted<T> {
  requiredPolicy?: string;
  visible?: VisibilityFn<T>;
}

interface Watcher {
  visible: Signal<boolean>;
  poll(): void;
  stop(): void;
}

/** Follows the `requiredPolicy` and the `visible` callback of a changing set of items. */
export class ItemVisibility<T extends Restricted<T>> {
  private readonly injector = inject(Injector);
  private readonly config = inject(ConfigStateService);
  private readonly permissions = inject(PermissionService);
  private readonly problems = inject(ProblemReporter);
  private readonly round = inject(StateFactory).create({});
  private readonly watchers = new Map<T, Watcher>();

  constructor(items: Signal<readonly T[]>) {
    // Plain state has no way to announce a change, but what changes it mostly causes a render.
    afterEveryRender(() => this.watchers.forEach((watcher) => watcher.poll()));
    effect(() => this.keepOnly(items().filter((item) => item.visible)));
    inject(DestroyRef).onDestroy(() => this.keepOnly([]));
  }

  isVisible(item: T): boolean {
    if (!this.permissions.getGrantedPolicy(item.requiredPolicy)) return false;
    if (!item.visible) return true;
    const watcher = this.watchers.get(item) ?? this.watch(item, item.visible);
    this.watchers.set(item, watcher);
    return watcher.visible();
  }

  /** Asks every callback again. */
  refresh(): void {
    this.round.set({});
  }

  private keepOnly(items: readonly T[]): void {
    const kept = new Set(items);
    for (const [item, watcher] of this.watchers) {
      if (kept.has(item)) continue;
      watcher.stop();
      this.watchers.delete(item);
    }
  }

  private watch(item: T, callback: VisibilityFn<T>): Watcher {
    const later = signal(false);
    const stale = signal({});
    let subscription: Subscription | undefined;

    const arrive = (value: boolean) => untracked(() => later.set(!!value));
    const fail = (error: unknown) => {
      this.problems.reportOnce('A `visible` callback failed, so its item is hidden.', error);
      arrive(false);
      return false;
    };
    const ask = () => {
      try {
        const answer = callback(item, this.injector);
        return isDeferred(answer) ? answer : !!answer;
      } catch (error) {
        return fail(error);
      }
    };
    const immediate = computed(() => {
      stale();
      this.round();
      this.config.state();
      subscription?.unsubscribe();
      const answer = ask();
      if (typeof answer === 'boolean') return answer;
      subscription = untracked(() => from(answer).subscribe({ next: arrive, error: fail }));
      return undefined;
    });

    return {
      visible: computed(() => immediate() ?? later()),
      poll: () => {
        if (immediate() !== undefined && ask() !== immediate()) stale.set({});
      },
      stop: () => subscription?.unsubscribe(),
    };
  }
}
