import {
  ApplicationRef,
  ComponentRef,
  ElementRef,
  EnvironmentInjector,
  Injector,
  createComponent,
  inject,
  untracked,
} from '@angular/core';
import {
  ɵLocalizableError,
  ɵanchorOf,
  ɵboxesOf,
  ɵhasLaterRadio,
  ɵmarkBox,
} from '@pergola/theme-shared/messages';
import { ɵuniqueId } from '@pergola/theme-shared/shell';
import { ValidationSettings } from './validation-settings';

/** Puts a control's messages in the page, and ties them to it for screen readers. */
export class ErrorDisplay {
  protected readonly host: HTMLElement = inject(ElementRef).nativeElement;
  protected readonly id = ɵuniqueId('error');
  protected messages?: ComponentRef<unknown>;
  readonly #injector = inject(Injector);
  #shown = '[]';

  constructor(private readonly settings: ValidationSettings) {}

  /** Where the focus goes for the user to mend the errors. */
  get focusTarget(): HTMLElement | undefined {
    return ɵboxesOf(this.host)[0];
  }

  show(errors: ɵLocalizableError[]): void {
    const wanted = JSON.stringify(errors.map((error) => [error.message, error.interpoliteParams]));
    if (wanted === this.#shown) return;
    this.#shown = wanted;
    untracked(() => {
      this.messages?.destroy();
      this.messages = errors.length && this.speaks() ? this.#create(errors) : undefined;
    });
    this.mark(errors.length > 0);
  }

  protected speaks(): boolean {
    return !ɵhasLaterRadio(this.host);
  }

  protected place(messages: HTMLElement): void {
    const anchor = ɵanchorOf(this.host);
    anchor.parentNode?.insertBefore(messages, anchor.nextSibling);
  }

  protected mark(invalid: boolean): void {
    for (const box of ɵboxesOf(this.host)) {
      for (const name of this.settings.invalidClasses) box.classList.toggle(name, invalid);
      ɵmarkBox(box, this.id, invalid, !!this.messages);
    }
  }

  #create(validationErrors: ɵLocalizableError[]): ComponentRef<unknown> {
    const ref = createComponent(this.settings.errorComponent, {
      environmentInjector: this.#injector.get(EnvironmentInjector),
      elementInjector: this.#injector,
    });
    Object.assign(ref.instance as object, { validationErrors });
    const element: HTMLElement = ref.location.nativeElement;
    element.id = this.id;
    element.setAttribute('role', 'alert');
    this.place(element);
    this.#injector.get(ApplicationRef).attachView(ref.hostView);
    ref.onDestroy(() => element.remove());
    return ref;
  }
}

/** Shows the errors of a group or list below its element, and those of a whole form at its top. */
export class GroupErrorDisplay extends ErrorDisplay {
  /** The message itself, since no one control is at fault, and a list may have none. */
  override get focusTarget(): HTMLElement | undefined {
    return this.messages?.location.nativeElement;
  }

  protected override speaks(): boolean {
    return true;
  }

  protected override place(messages: HTMLElement): void {
    const { host } = this;
    messages.tabIndex = -1;
    if (host.nodeName === 'FORM') return void host.insertBefore(messages, host.firstChild);
    // The host of an <ng-container> is a comment, and a table holds nothing but rows.
    const parent = host.parentNode as Element;
    const inTable = /^(TABLE|TBODY|THEAD|TFOOT|TR)$/.test(parent.nodeName);
    const anchor = (inTable && parent.closest('table')) || host;
    anchor.parentNode?.insertBefore(messages, anchor.nextSibling);
  }

  protected override mark(): void {
    if (this.host.nodeName === 'FIELDSET') ɵmarkBox(this.host, this.id, false, !!this.messages);
  }
}
