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
import { NgbModal, NgbModalRef, NgbModalUpdatableOptions } from '@ng-bootstrap/ng-bootstrap/modal';
import { LocalizationPipe } from '@pergola/core';
import { ɵBUSY_CONTEXT } from '@pergola/theme-shared/feedback';
import { ɵuniqueId } from '@pergola/theme-shared/shell';
import { firstValueFrom } from 'rxjs';
import { SUPPRESS_UNSAVED_CHANGES_WARNING, UnsavedChanges } from './unsaved-changes';

/** How a modal looks and closes; ng-bootstrap's options of the same names. */
export interface ModalOptions {
  size?: string;
  centered?: boolean;
  scrollable?: boolean;
  fullscreen?: boolean | string;
  animation?: boolean;
  /** `static` by default: a click beside the modal does not close it. */
  backdrop?: boolean | 'static';
  /** Whether Escape closes it; true by default. */
  keyboard?: boolean;
  windowClass?: string;
  modalDialogClass?: string;
  backdropClass?: string;
  /** Is asked when the user closes the modal; `false` keeps it open. */
  beforeDismiss?: () => boolean | Promise<boolean>;
}

/** A modal dialog made of the templates `#abpHeader`, `#abpBody` and `#abpFooter`. */
@Component({
  selector: 'abp-modal',
  imports: [LocalizationPipe, NgTemplateOutlet],
  providers: [{ provide: ɵBUSY_CONTEXT, useExisting: forwardRef(() => ModalComponent) }],
  templateUrl: './modal.component.html',
  styleUrl: './modal.component.css',
  encapsulation: ViewEncapsulation.None,
  // Not OnPush: the app's templates inside may rely on being checked whenever the app is.
})
export class ModalComponent {
  private readonly document = inject(DOCUMENT);
  private readonly injector = inject(Injector);
  private readonly modals = inject(NgbModal);
  private readonly unsaved = inject(UnsavedChanges);
  private readonly destroyRef = inject(DestroyRef);
  private readonly neverAsk = inject(SUPPRESS_UNSAVED_CHANGES_WARNING, { optional: true });
  private readonly content = viewChild.required<TemplateRef<unknown>>('content');
  private window?: NgbModalRef;

  /** Setting it to false closes the modal without asking, as after a save. */
  readonly visible = model(false);
  /** While it is busy, the user cannot close the modal or submit again. */
  readonly busy = input(false, { transform: booleanAttribute });
  readonly options = input<ModalOptions>({});
  readonly suppressUnsavedChangesWarning = input(false, { transform: booleanAttribute });

  /** The modal's content has been created. */
  readonly init = output();
  readonly appear = output();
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
    const check = () => this.hasUnsavedInput();
    this.unsaved.checks.add(check);
    this.destroyRef.onDestroy(() => {
      this.unsaved.checks.delete(check);
      // Its content has gone with the page, and the app may be going too: nothing is left to fade.
      this.window?.update({ animation: false } as NgbModalUpdatableOptions);
      this.hide();
    });
    if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
    effect(() => {
      const visible = this.visible();
      untracked(() => (visible ? this.open() : this.hide()));
    });
  }

  /** Closes as the user would: not while busy, and only after asking about unsaved input. */
  async close(): Promise<void> {
    if (this.busy()) return;
    const { beforeDismiss } = this.options();
    if (beforeDismiss && (await beforeDismiss()) === false) return;
    if (this.hasUnsavedInput() && !(await firstValueFrom(this.unsaved.confirmDiscard()))) return;
    if (!this.destroyRef.destroyed) this.visible.set(false);
  }

  private hasUnsavedInput(): boolean {
    if (!this.window || !this.visible()) return false;
    if (this.neverAsk || this.suppressUnsavedChangesWarning()) return false;
    return !!this.document.querySelector(`.${this.id} .ng-dirty`);
  }

  private open(): void {
    if (this.window) return;
    const options = this.options();
    const window = this.modals.open(this.content(), {
      backdrop: 'static',
      centered: true,
      scrollable: true,
      ariaLabelledBy: `${this.id}-title`,
      ...options,
      windowClass: `abp-modal ${this.id} ${options.windowClass ?? ''}`,
      beforeDismiss: () => {
        void this.close();
        return false;
      },
    });
    this.window = window;
    afterNextRender(() => this.init.emit(), { injector: this.injector });
    window.shown.subscribe(() => this.destroyRef.destroyed || this.appear.emit());
    window.hidden.subscribe(() => this.destroyRef.destroyed || this.disappear.emit());
  }

  private hide(): void {
    this.window?.close();
    this.window = undefined;
  }
}
