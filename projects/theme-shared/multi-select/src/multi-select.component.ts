import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  computed,
  effect,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import { Awaitable, LocalizationPipe } from '@pergola/core';
import {
  SelectOption,
  ɵOptionSearch,
  ɵTextBox,
  ɵprovideParsedControl,
} from '@pergola/theme-shared/forms';
import {
  ɵAnchoredDirective,
  ɵTypedDirective,
  ɵisComposing,
  ɵuniqueId,
} from '@pergola/theme-shared/shell';
import { MULTI_SELECT_TEXTS } from './texts/multi-select-texts';

const MAX_MATCHES = 300;

/** Any number of choices from a list that can be searched. Its value is an array of their values. */
@Component({
  selector: 'abp-multi-select',
  imports: [LocalizationPipe, ɵAnchoredDirective, ɵTypedDirective],
  providers: ɵprovideParsedControl(() => MultiSelectComponent),
  templateUrl: './multi-select.component.html',
  styleUrl: './multi-select.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MultiSelectComponent extends ɵTextBox<unknown[]> {
  private readonly host: HTMLElement = inject(ElementRef).nativeElement;
  private readonly values = signal<readonly unknown[]>([]);
  /** What the user has chosen from searches, whose labels `options` may lack. */
  private readonly found = signal<readonly SelectOption[]>([]);

  /** The choices, whose keys are text keys or labels. Beside `search`, they only name the chips. */
  readonly options = input<readonly SelectOption[] | null | undefined>([]);
  /** Gives the choices for what the user has typed, as from a server. Their keys show as they are. */
  readonly search = input<(text: string) => Awaitable<readonly SelectOption[]>>();
  /** Whether two values are the same choice. */
  readonly compareWith = input<(a: never, b: never) => boolean>(Object.is);
  /** A text key or label that shows while nothing is chosen. */
  readonly placeholder = input<string>();

  protected readonly id = ɵuniqueId('choices');
  protected readonly typed = signal('');
  protected readonly announcement = signal('');
  protected readonly list = new ɵOptionSearch((text) => this.search()?.(text) ?? [], MAX_MATCHES);
  protected readonly isLocked = computed(() => this.disabled() || this.readonly());
  private readonly labelled = computed(() =>
    (this.options() ?? []).map(({ key, value }) => ({
      key: this.search() ? key : this.localization.instant(key),
      value,
    })),
  );
  /** A value that no option has is kept, and shows as itself. */
  protected readonly chips = computed(() => {
    const known = [...this.labelled(), ...this.found()];
    return this.values().map((value) => {
      const key = known.find((option) => this.isSame(option.value, value))?.key;
      return { key: key ?? String(value), value };
    });
  });
  protected readonly summary = computed(() =>
    this.chips()
      .map(({ key }) => key)
      .join(', '),
  );

  constructor() {
    super();
    this.localization.addLocalization(MULTI_SELECT_TEXTS);
    // Options may arrive while the list is open.
    effect(() => {
      this.options();
      untracked(() => this.list.matches() && !this.search() && this.refresh());
    });
  }

  protected display(value: unknown): void {
    this.values.set(Array.isArray(value) ? value : []);
  }

  protected isChosen({ value }: SelectOption): boolean {
    return this.values().some((other) => this.isSame(other, value));
  }

  protected type(text: string): void {
    this.typed.set(text);
    this.find();
  }

  protected open(): void {
    if (!this.isLocked() && !this.list.matches()) this.find();
  }

  protected toggle(option: SelectOption): void {
    if (this.isLocked()) return;
    const rest = this.values().filter((value) => !this.isSame(value, option.value));
    const adds = rest.length === this.values().length;
    const value = adds ? [...rest, option.value] : rest;
    if (adds && this.search()) this.found.update((options) => [option, ...options]);
    this.values.set(value);
    this.accept({ value });
    const text = adds ? 'Pergola::MultiSelect:Added' : 'Pergola::MultiSelect:Removed';
    this.announcement.set(this.localization.instant(text, option.key));
  }

  protected choose(option: SelectOption): void {
    this.toggle(option);
    // After a search the box is ready for the next one. While browsing, the list stays open.
    if (this.typed()) this.close();
  }

  protected remove(chip: SelectOption): void {
    this.host.focus();
    this.toggle(chip);
  }

  protected onFocusOut({ relatedTarget }: FocusEvent): void {
    this.close();
    if (!this.host.contains(relatedTarget as Node | null)) this.onTouched();
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (ɵisComposing(event) || this.isLocked()) return;
    const matches = this.list.matches();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const last = this.chips().at(-1);
    const isEmpty = !(event.target as HTMLInputElement).value;
    if (step && matches?.length) this.list.step(step, this.host);
    else if (step) this.open();
    else if (event.key === 'Enter' && matches?.length) this.chooseActive();
    else if (event.key === 'Escape' && (matches || !isEmpty)) this.close();
    // A key that is held down to clear the text must not go on to the chips.
    else if (event.key === 'Backspace' && isEmpty && last && !event.repeat) this.toggle(last);
    else if (isEmpty && this.stepOf(event) < 0) this.focusChip(this.chips().length - 1);
    // Enter in the midst of a search must not submit the form.
    else if (event.key !== 'Enter' || isEmpty) return;
    event.preventDefault();
  }

  protected onChipKeydown(event: KeyboardEvent, index: number): void {
    if (event.key === 'Backspace' || event.key === 'Delete') this.remove(this.chips()[index]);
    else if (this.stepOf(event)) this.focusChip(Math.max(0, index + this.stepOf(event)));
    else return;
    event.preventDefault();
  }

  private chooseActive(): void {
    const match = this.list.activeMatch();
    if (match) this.choose(match);
  }

  private close(): void {
    this.typed.set('');
    this.list.close();
  }

  private find(): void {
    const text = this.typed().trim();
    if (this.search()) return this.list.start(text);
    const wanted = fold(text);
    this.list.show(this.labelled().filter(({ key }) => fold(key).includes(wanted)));
  }

  /** The active option stays so, since a template may give the same options in a new array each time. */
  private refresh(): void {
    const active = this.list.activeMatch();
    this.find();
    const at =
      active && this.list.matches()?.findIndex(({ value }) => this.isSame(value, active.value));
    this.list.active.set(Math.max(at ?? 0, 0));
  }

  /** -1 for the arrow that points to the start of the line, and 1 for the other. */
  private stepOf({ key }: KeyboardEvent): number {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0;
    return this.host.closest('[dir]')?.getAttribute('dir') === 'rtl' ? -step : step;
  }

  /** Past the last chip comes the box. */
  private focusChip(index: number): void {
    (this.host.querySelectorAll<HTMLElement>('.abp-chip button')[index] ?? this.host).focus();
  }

  private isSame(a: unknown, b: unknown): boolean {
    return this.compareWith()(a as never, b as never);
  }
}

/** A text without case, accents and width, in which Turkish has one i like other languages. */
function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{Mn}/gu, '')
    .toLowerCase()
    .replaceAll('ı', 'i');
}
