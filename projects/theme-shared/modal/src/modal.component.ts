import { NgTemplateOutlet, isPlatformBrowser } from '@angular/common';
import {
  Component,
  DOCUMENT,
  DestroyRef,
  Injector,
  PLATFORM_ID,
  TemplateRef,
  ViewEncapsulation,
  afterNextRender,
  effect,
  booleanAttribute,
  contentChild,
  forwardRef,
  inject,
  input,
  model,
  output,
  untracked,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NgbModal, NgbModalConfig, NgbModalOptions } from '@ng-bootstrap/ng-bootstrap/modal';
import { LocalizationPipe, ɵStateFactory, ɵinjectPageAttached } from '@pergola/core';
import { ɵBUSY_CONTEXT } from '@pergola/theme-shared/feedback';
import { ɵuniqueId } from '@pergola/theme-shared/shell';
import { firstValueFrom } from 'rxjs';
import { ModalContent, ModalSlotDirective } from './modal-content';
import { ModalOptions } from './modal-options';
import { ModalWindow } from './modal-window';
import { SUPPRESS_UNSAVED_CHANGES_WARNING, UnsavedChanges } from './unsaved-changes';

/** A modal dialog made of the templates `#abpHeader`, `#abpBody` and `#abpFooter`. */
@Component({
  selector: 'abp-modal',
  imports: [LocalizationPipe, ModalSlotDirective, NgTemplateOutlet],
  providers: [
    ModalContent,
    { provide: ɵBUSY_CONTEXT, useExisting: forwardRef(() => ModalComponent) },
  ],
  templateUrl: './modal.component.html',
  styleUrl: './modal.component.css',
  encapsulation: ViewEncapsulation.None,
  // Not OnPush: the app's templates inside may rely on being checked whenever the app is.
})
export class ModalComponent {
  readonly #document = inject(DOCUMENT);
  readonly #injector = inject(Injector);
  readonly #modals = inject(NgbModal);
  readonly #config = inject(NgbModalConfig);
  readonly #content = inject(ModalContent);
  readonly #pageAttached = ɵinjectPageAttached();
  readonly #unsaved = inject(UnsavedChanges);
  readonly #destroyRef = inject(DestroyRef);
  readonly #neverAsk = inject(SUPPRESS_UNSAVED_CHANGES_WARNING, { optional: true });
  private readonly frame = viewChild.required<TemplateRef<unknown>>('frame');
  private readonly template = viewChild.required<TemplateRef<unknown>>('content');
  /** The open window, and those that are still fading out. */
  readonly #windows = new Set<ModalWindow>();
  #current?: ModalWindow;

  /** Setting it to false closes the modal without asking, as after a save. */
  readonly visible = model(false);
  /** While it is busy, the user cannot close the modal or submit again. */
  readonly busy = input(false, { transform: booleanAttribute });
  /** Says that there is unsaved input outside any form. Forms are asked without it. */
  readonly dirty = input(false, { transform: booleanAttribute });
  /** They win over the app's `NgbModalConfig`. */
  readonly options = input<ModalOptions>({});
  /** Closes without asking about unsaved input. */
  readonly suppressUnsavedChangesWarning = input(false, { transform: booleanAttribute });

  /** The modal's content has been created. */
  readonly init = output();
  /** It has faded in. */
  readonly appear = output();
  /** It has faded out. */
  readonly disappear = output();

  protected readonly id = ɵuniqueId('modal');
  protected readonly header = contentChild<TemplateRef<unknown>>('abpHeader', {
    descendants: false,
  });
  protected readonly body = contentChild<TemplateRef<unknown>>('abpBody', { descendants: false });
  protected readonly footer = contentChild<TemplateRef<unknown>>('abpFooter', {
    descendants: false,
  });

  constructor() {
    const check = { unsaved: () => this.#hasUnsavedInput(), showing: this.#pageAttached };
    this.#unsaved.checks.add(check);
    this.#destroyRef.onDestroy(() => {
      this.#unsaved.checks.delete(check);
      this.#removeWindows();
    });
    if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
    effect(() => {
      const [visible, attached] = [this.visible(), this.#pageAttached()];
      untracked(() => (visible ? attached && this.#open() : this.#hide()));
    });
    // A detached page runs no effects.
    inject(ɵStateFactory)
      .observe(this.#pageAttached)
      .pipe(takeUntilDestroyed())
      .subscribe((attached) => attached || this.#setAside());
  }

  /** Closes as the user would: not while busy, and only after asking about unsaved input. */
  async close(): Promise<void> {
    if (this.busy()) return;
    const { beforeDismiss = this.#config.beforeDismiss } = this.options();
    if (beforeDismiss && (await beforeDismiss()) === false) return;
    if (this.#hasUnsavedInput() && !(await firstValueFrom(this.#unsaved.confirmDiscard()))) return;
    if (this.#destroyRef.destroyed) return;
    // Without waiting for the effect, so that `dismissAll()` closes it as soon as any other.
    this.#hide();
    this.visible.set(false);
  }

  #hasUnsavedInput(): boolean {
    if (!this.#content.exists || !this.visible()) return false;
    if (this.#neverAsk || this.suppressUnsavedChangesWarning()) return false;
    return this.dirty() || this.#content.hasUnsavedInput();
  }

  #open(): void {
    if (this.#current) return;
    const isNew = !this.#content.exists;
    const window = new ModalWindow(
      this.#document,
      this.#modals,
      this.frame(),
      this.#windowOptions(),
    );
    this.#current = window;
    this.#windows.add(window);
    this.#content.show(this.template());

    // The app may close it through `NgbModal.activeInstances`.
    window.ref.closed.subscribe(() => {
      if (this.#current !== window) return;
      this.#current = undefined;
      this.#content.release();
      this.visible.set(false);
    });
    window.ref.hidden.subscribe(() => this.#windows.delete(window) && this.disappear.emit());
    if (!isNew) return;
    afterNextRender(() => this.init.emit(), { injector: this.#injector });
    window.ref.shown.subscribe(() => this.#destroyRef.destroyed || this.appear.emit());
  }

  #windowOptions(): NgbModalOptions {
    const config = this.#config;
    const options = { ...config, animation: config.animation, ...this.options() };
    return {
      ...options,
      centered: options.centered ?? true,
      scrollable: options.scrollable ?? true,
      // `true` is ng-bootstrap's own default, so in the config it cannot be told from no choice.
      backdrop: this.options().backdrop ?? (config.backdrop && 'static'),
      ariaLabelledBy: `${this.id}-title`,
      windowClass: `abp-modal ${this.id} ${options.windowClass ?? ''}`,
      beforeDismiss: () => {
        void this.close();
        return false;
      },
    };
  }

  #hide(): void {
    const window = this.#current;
    this.#current = undefined;
    this.#content.release();
    window?.ref.close();
  }

  /** The modal leaves the screen with its kept page, and comes back with it as it was. */
  #setAside(): void {
    if (this.#current) this.#content.setAside();
    this.#removeWindows();
  }

  /** With no fading and no event: the page has gone, and the app may be going too. */
  #removeWindows(): void {
    const windows = [...this.#windows];
    this.#windows.clear();
    this.#current = undefined;
    for (const window of windows) window.remove();
  }
}
