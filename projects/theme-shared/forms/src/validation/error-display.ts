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
import { Validation } from '@ngx-validate/core';
import { ɵuniqueId } from '@pergola/theme-shared/shell';
import { LocalizableError } from './blueprints';
import { ValidationSettings } from './validation-settings';

const FIELDS = 'input, select, textarea';

/** Puts a control's messages in the page, and ties them to it for screen readers. */
export class ErrorDisplay {
  private readonly host: HTMLElement = inject(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly id = ɵuniqueId('error');
  private messages?: ComponentRef<unknown>;
  private shown = '[]';

  constructor(private readonly settings: ValidationSettings) {}

  show(errors: LocalizableError[]): void {
    const wanted = JSON.stringify(errors.map((error) => [error.message, error.interpoliteParams]));
    if (wanted === this.shown) return;
    this.shown = wanted;
    const speaks = errors.length > 0 && !this.hasLaterRadio();
    untracked(() => {
      this.messages?.destroy();
      this.messages = speaks ? this.create(errors) : undefined;
    });
    this.mark(errors.length > 0, speaks);
  }

  private create(validationErrors: Validation.Error[]): ComponentRef<unknown> {
    const ref = createComponent(this.settings.errorComponent, {
      environmentInjector: this.injector.get(EnvironmentInjector),
      elementInjector: this.injector,
    });
    Object.assign(ref.instance as object, { validationErrors });
    const element: HTMLElement = ref.location.nativeElement;
    element.id = this.id;
    element.setAttribute('role', 'alert');
    // Beside the control, the message would break up its group or come between box and label.
    const anchor = this.host.closest('.input-group, .form-check, .form-floating') ?? this.host;
    anchor.parentNode?.insertBefore(element, anchor.nextSibling);
    this.injector.get(ApplicationRef).attachView(ref.hostView);
    ref.onDestroy(() => element.remove());
    return ref;
  }

  private mark(invalid: boolean, described: boolean): void {
    const inner = Array.from(this.host.querySelectorAll<HTMLElement>(FIELDS));
    for (const field of inner.length ? inner : [this.host]) {
      for (const name of this.settings.invalidClasses) field.classList.toggle(name, invalid);
      const others = field.getAttribute('aria-describedby')?.split(' ') ?? [];
      const ids = [...others.filter((id) => id !== this.id), ...(described ? [this.id] : [])];
      setAttribute(field, 'aria-describedby', ids.join(' '));
      setAttribute(field, 'aria-invalid', invalid ? 'true' : '');
    }
  }

  /** Radio buttons share one control, whose message goes below the last of them. */
  private hasLaterRadio(): boolean {
    if (this.host.getAttribute('type') !== 'radio') return false;
    const groupOf = (radio: Element) =>
      radio.getAttribute('name') ?? radio.getAttribute('formControlName');
    const scope = this.host.closest('fieldset, form');
    const radios = Array.from(scope?.querySelectorAll('[type=radio]') ?? [this.host]);
    return radios.filter((radio) => groupOf(radio) === groupOf(this.host)).at(-1) !== this.host;
  }
}

function setAttribute(element: Element, name: string, value: string): void {
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}
