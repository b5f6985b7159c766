import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  InjectionToken,
  Injector,
  Signal,
  afterNextRender,
  booleanAttribute,
  computed,
  effect,
  inject,
  input,
  output,
  viewChild,
} from '@angular/core';
import { LocalizationPipe } from '@pergola/core';

/** Something around a button, such as a modal, that is busy while it saves. */
export const BUSY_CONTEXT = new InjectionToken<{ busy: Signal<boolean> }>('BUSY_CONTEXT');

/** A button with an icon and a loading state. While it loads it keeps the focus but does nothing. */
@Component({
  selector: 'abp-button',
  imports: [LocalizationPipe],
  template: `
    <button
      #button
      [class]="buttonClass()"
      [class.disabled]="isLoading()"
      [type]="buttonType()"
      [disabled]="disabled()"
      [attr.id]="buttonId()"
      [attr.form]="formName()"
      [attr.aria-disabled]="isLoading() || null"
      (click)="abpClick.emit($event)"
      (focus)="abpFocus.emit($event)"
      (blur)="abpBlur.emit($event)"
    >
      @if (isLoading()) {
        <i class="spinner-border spinner-border-sm" aria-hidden="true"></i>
      } @else if (iconClass()) {
        <i [class]="iconClass()" aria-hidden="true"></i>
      }
      <span>&ngsp;<ng-content /></span>
    </button>
    <span class="visually-hidden" role="status">
      {{ (isLoading() ? 'AbpUi::LoadingWithThreeDot' : '') | abpLocalization }}
    </span>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ButtonComponent {
  readonly #context = inject(BUSY_CONTEXT, { optional: true });
  readonly #injector = inject(Injector);
  #awaitsRender = false;
  private readonly button = viewChild.required<ElementRef<HTMLElement>>('button');

  /** The `id` of the `<button>`. */
  readonly buttonId = input<string>();
  /** The classes of the `<button>`; `btn btn-primary` by default. */
  readonly buttonClass = input('btn btn-primary');
  /** The `type` of the `<button>`; `button` by default. */
  readonly buttonType = input<'button' | 'submit' | 'reset'>('button');
  /** The id of the form to submit, for a button outside it. */
  readonly formName = input<string>();
  /** The classes of an icon before the label. The spinner takes its place. */
  readonly iconClass = input<string>();
  /** A submit button in a busy modal loads by itself. */
  readonly loading = input(false, { transform: booleanAttribute });
  /** Disables the button; false by default. */
  readonly disabled = input(false, { transform: booleanAttribute });
  /** Further attributes of the `<button>`, such as `aria-label`. */
  readonly attributes = input<Record<string, string>>({});

  /** Emits each click, except while it loads or is disabled. */
  readonly abpClick = output<MouseEvent>();
  /** Emits when the button gets the focus. */
  readonly abpFocus = output<FocusEvent>();
  /** Emits when the button loses the focus. */
  readonly abpBlur = output<FocusEvent>();

  protected readonly isLoading = computed(
    () => this.loading() || (this.buttonType() === 'submit' && !!this.#context?.busy()),
  );

  constructor() {
    const host: HTMLElement = inject(ElementRef).nativeElement;
    // Bootstrap lets clicks pass through a disabled button, to this element and its listeners.
    host.addEventListener('click', (event) => this.#blockWhileOff(event), true);
    effect((onCleanup) => {
      const { nativeElement } = this.button();
      for (const [name, value] of Object.entries(this.attributes() ?? {})) {
        if (value == null) continue;
        nativeElement.setAttribute(name, value);
        onCleanup(() => nativeElement.removeAttribute(name));
      }
    });
  }

  #blockWhileOff(event: MouseEvent): void {
    // A double click's second half can arrive before the first has set `loading`.
    const tooSoon = event.detail > 1 && this.#awaitsRender;
    if (!this.isLoading() && !this.disabled() && !tooSoon) {
      this.#awaitsRender = true;
      afterNextRender(() => (this.#awaitsRender = false), { injector: this.#injector });
      return;
    }
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}
