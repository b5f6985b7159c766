import {
  Directive,
  EmbeddedViewRef,
  Injectable,
  OnDestroy,
  TemplateRef,
  ViewContainerRef,
  inject,
} from '@angular/core';
import { ɵhasUnsavedInput } from '@pergola/core/unsaved-input';

/**
 * The view inside a modal. ng-bootstrap destroys what it was given when a window closes, so it is
 * given only a slot, from which the view can be taken and shown again with its input.
 */
@Injectable()
export class ModalContent implements OnDestroy {
  #view?: EmbeddedViewRef<unknown>;

  /** The place for the view in the newest window. */
  slot?: ViewContainerRef;

  /** Whether there is a view, in a window or set aside. */
  get exists(): boolean {
    return !!this.#view;
  }

  hasUnsavedInput(): boolean {
    const nodes: Node[] = this.#view?.rootNodes ?? [];
    return nodes.some((node) => isElement(node) && ɵhasUnsavedInput(node));
  }

  /** Fills the slot with the view that was set aside, or else with a new one. */
  show(template: TemplateRef<unknown>): void {
    this.#view ??= template.createEmbeddedView({});
    this.slot?.insert(this.#view);
  }

  /** Takes the view out of its window, and keeps it. */
  setAside(): void {
    this.slot?.detach();
  }

  /** Lets the view end with its window, or at once if it has none. */
  release(): void {
    if (this.#view && this.slot?.indexOf(this.#view) === -1) this.#view.destroy();
    this.#view = undefined;
  }

  ngOnDestroy(): void {
    this.release();
  }
}

/** Marks where a window shows the modal's content. */
@Directive({ selector: '[abpModalSlot]' })
export class ModalSlotDirective {
  constructor() {
    inject(ModalContent).slot = inject(ViewContainerRef);
  }
}

function isElement(node: Node): node is Element {
  return node.nodeType === node.ELEMENT_NODE;
}
