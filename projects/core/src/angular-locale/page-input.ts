// Loaded on demand. It must import only types, or bundlers split the app's main chunk for it.
import type { ActivatedRoute } from '@angular/router';
import { openPages } from './open-pages';
import type { PageLocaleParts } from './page-locale';

/** Whether a form under `root` is dirty, or one of the `edited` fields belongs to no form. */
export type FormsCheck = (root: Element, edited: readonly Element[]) => boolean;

const MODAL = 'dialog[open], [aria-modal=true]';
/** The router puts a page after its outlet. */
const PAGE = 'router-outlet ~ *';

/** Tells whether creating a page anew could lose something that the user has entered. */
export class PageInput {
  /** A field counts after it has left the screen too, as in an earlier step of a wizard. */
  readonly #edited = new WeakMap<ActivatedRoute, Set<Element>>();
  #lastEvent?: Event;
  #checkForms?: FormsCheck;

  constructor(private readonly parts: PageLocaleParts) {
    const { document, destroyRef, registerLocaleFn, session, zone } = parts;
    // Where the forms cannot be asked, any click or key may have changed a custom control.
    const types = registerLocaleFn.ɵloadFormsCheck ? [] : ['click', 'keydown'];
    const note = (event: Event) => this.#note(event);
    for (const type of ['input', 'change', ...types]) {
      zone.runOutsideAngular(() => document.addEventListener(type, note, true));
      destroyRef.onDestroy(() => document.removeEventListener(type, note, true));
    }
    const switches = session.onLanguageChange$().subscribe(() => this.#excuseLanguageSwitch());
    destroyRef.onDestroy(() => switches.unsubscribe());
  }

  /** Loads what `mayBeUnsaved` needs. If that fails, every page counts as unsaved. */
  async prepare(): Promise<void> {
    this.#checkForms = await this.parts.registerLocaleFn
      .ɵloadFormsCheck?.()
      .catch(() => () => true);
  }

  mayBeUnsaved(page: ActivatedRoute): boolean {
    // The whole body, since a page can have its forms in overlays.
    const { body } = this.parts.document;
    if (body.querySelector(MODAL)) return true;
    const edited = [...(this.#edited.get(page) ?? [])];
    return this.#checkForms ? this.#checkForms(body, edited) : edited.length > 0;
  }

  forget(page: ActivatedRoute): void {
    this.#edited.delete(page);
  }

  #note(event: Event): void {
    const target = event.target as Element;
    const isEdit = event.type === 'input' || event.type === 'change';
    // What is entered in a modal is saved or discarded by the time that it closes.
    if (!target.closest || target.closest(MODAL) || !(isEdit || target.closest(PAGE))) return;
    this.#lastEvent = event;
    for (const { route } of openPages(this.parts.contexts)) {
      this.#edited.set(route, (this.#edited.get(route) ?? new Set<Element>()).add(target));
    }
  }

  /** A control whose event is being handled when the language changes is the language switch. */
  #excuseLanguageSwitch(): void {
    const event = this.#lastEvent;
    if (!event || event.eventPhase === event.NONE) return;
    for (const { route } of openPages(this.parts.contexts)) {
      this.#edited.get(route)?.delete(event.target as Element);
    }
  }
}
