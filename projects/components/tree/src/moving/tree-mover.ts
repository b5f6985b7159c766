import { DestroyRef, ErrorHandler, effect, inject, signal, untracked } from '@angular/core';
import { ɵisAllowed } from '@pergola/components/answers';
import { Announcer } from '../announcer';
import { Item } from '../state/item';
import { TreeState } from '../state/tree-state';
import type { TreeComponent } from '../tree.component';
import { TreeFocus } from '../tree-focus';

/** Carries out the moves that a pointer or the keyboard asks for. Needs an injection context. */
export class TreeMover<T> {
  private readonly errorHandler = inject(ErrorHandler);
  private readonly destroyRef = inject(DestroyRef);
  /** A move that the app has been told of, and may answer with new nodes. */
  private offered?: { key: string; parentKey?: string };

  /** The key of the item that is being dragged, or is cut. */
  readonly held = signal<string | undefined>(undefined);
  /** The key of the item whose move `beforeDrop` has yet to decide. */
  readonly waiting = signal<string | undefined>(undefined);

  constructor(
    private readonly tree: () => TreeComponent<T>,
    private readonly state: TreeState<T>,
    private readonly focus: TreeFocus<T>,
    private readonly announcer: Announcer,
  ) {
    effect(() => {
      const item = state.base().get(this.offered?.key);
      if (item && item.parentNode?.key === this.offered?.parentKey) {
        untracked(() => this.arrive(item));
      }
      this.offered = undefined;
    });
  }

  /** Undefined also once new nodes lack it. */
  get heldItem(): Item<T> | undefined {
    return this.state.base().get(this.held());
  }

  canMove(item: Item<T>): boolean {
    return this.tree().draggable() && !item.isDisabled && this.waiting() === undefined;
  }

  accepts(item: Item<T>, target: Item<T>, pos: number): boolean {
    return !item.contains(target) && !(pos ? target.parentNode : target)?.isDisabled;
  }

  /** Asks for a move before (-1), inside (0) or after (1) a target, and announces the outcome. */
  async move(item: Item<T>, target: Item<T> | null | undefined, pos: number): Promise<void> {
    if (!this.canMove(item)) return;
    if (!target || !this.accepts(item, target, pos)) {
      return this.announcer.say(
        item.contains(target ?? null) ? 'IntoItself' : 'Refused',
        item.title,
      );
    }
    this.held.set(undefined);
    const newParent = pos ? target.parentNode : target;
    const event = { dragNode: item, node: target, pos, newParent };
    const beforeDrop = this.tree().beforeDrop();
    if (!beforeDrop) {
      this.offered = { key: item.key, parentKey: newParent?.key };
      return this.tree().dropOver.emit({ ...event, eventName: 'drop' });
    }

    this.waiting.set(item.key);
    const allowed = await ɵisAllowed(() => beforeDrop(event), this.errorHandler);
    this.waiting.set(undefined);
    if (this.destroyRef.destroyed) return;
    // The app may have given other nodes meanwhile.
    const [dragNode, node] = [item, target].map(({ key }) => this.state.base().get(key));
    if (!allowed || !dragNode || !node || dragNode.contains(node)) {
      return this.announcer.say('Refused', item.title);
    }
    this.state.move(dragNode, node, pos);
    this.arrive(dragNode);
    this.tree().dropOver.emit({
      eventName: 'drop',
      dragNode,
      node,
      pos,
      newParent: dragNode.parentNode,
    });
  }

  private arrive(item: Item<T>): void {
    const parent = item.parentNode;
    if (parent) this.state.setExpanded([parent], true);
    this.focus.follow(item);
    const siblings = this.state.base().siblingsOf(item);
    const place = [item.title, siblings.indexOf(item) + 1, siblings.length];
    if (parent) this.announcer.say('Moved', ...place, parent.title);
    else this.announcer.say('MovedToTop', ...place);
  }
}
