import { ChangeDetectionStrategy, Component, computed, input, output, signal } from '@angular/core';
import { Awaitable, LocalizationPipe } from '@pergola/core';
import {
  ɵAnchoredDirective,
  ɵTypedDirective,
  ɵisComposing,
  ɵuniqueId,
} from '@pergola/theme-shared/shell';
import { OptionSearch } from './option-search';
import { provideParsedControl } from './parsed-control';
import { SelectOption } from './select-option';
import { TextBox } from './text-box';

const MAX_MATCHES = 50;

/** A text box that searches as the user types, and holds the value of the match that they choose. */
@Component({
  selector: 'abp-lookup-input',
  imports: [LocalizationPipe, ɵAnchoredDirective, ɵTypedDirective],
  providers: provideParsedControl(() => LookupInputComponent),
  templateUrl: './lookup-input.component.html',
  styleUrl: './lookup-input.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LookupInputComponent extends TextBox<unknown> {
  private readonly typed = signal<string | null>(null);
  private readonly value = signal<unknown>(null);
  private readonly chosen = signal<SelectOption | undefined>(undefined);

  /** Gives the choices for what the user has typed, which is empty when the list first opens. */
  readonly search = input.required<(text: string) => Awaitable<readonly SelectOption[]>>();
  /** The label of the value that the form starts with. */
  readonly valueLabel = input<string>();
  /** The option that is chosen, or null once the user types over it. */
  readonly optionChange = output<SelectOption | null>();

  protected readonly listId = ɵuniqueId('lookup');
  protected readonly list = new OptionSearch((text) => this.search()(text), MAX_MATCHES);
  protected readonly text = computed(() => {
    const [value, chosen] = [this.value(), this.chosen()];
    if (this.typed() !== null || value == null) return this.typed() ?? '';
    return chosen?.value === value ? chosen.key : this.valueLabel() || String(value);
  });

  protected display(value: unknown): void {
    this.value.set(value);
    this.typed.set(null);
  }

  protected type(text: string): void {
    this.typed.set(text);
    this.accept(text.trim() ? { problem: 'Pergola::Invalid:Choice' } : { value: null });
    this.optionChange.emit(null);
    this.list.start(text.trim());
  }

  protected open(): void {
    if (!this.readonly() && !this.list.matches()) this.list.start(this.typed()?.trim() ?? '');
  }

  protected choose(option: SelectOption): void {
    this.chosen.set(option);
    this.display(option.value);
    this.accept({ value: option.value });
    this.optionChange.emit(option);
    this.list.close();
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (ɵisComposing(event)) return;
    const matches = this.list.matches();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && matches?.length) this.list.step(step, (event.target as Element).parentElement);
    else if (step) this.open();
    else if (event.key === 'Enter' && matches?.length) this.chooseActive();
    else if (event.key === 'Escape' && matches) this.list.close();
    else return;
    event.preventDefault();
  }

  private chooseActive(): void {
    const match = this.list.activeMatch();
    if (match) this.choose(match);
  }
}
