import { Directive, ElementRef, inject } from '@angular/core';
import { formatNumber, parseNumber } from '../parsing/numbers';
import { ParsedControl, provideParsedControl } from './parsed-control';

/** `<input abpNumberInput>` holds a number, typed and shown with the culture's decimal sign. */
@Directive({
  selector: 'input[abpNumberInput]',
  providers: provideParsedControl(() => NumberInputDirective),
  host: {
    type: 'text',
    autocomplete: 'off',
    '[disabled]': 'disabled()',
    '(input)': 'read()',
    '(blur)': 'leave()',
  },
})
export class NumberInputDirective extends ParsedControl<number> {
  private readonly input: HTMLInputElement = inject(ElementRef).nativeElement;

  protected read(): void {
    this.accept(parseNumber(this.input.value, this.localization.language()));
  }

  protected display(value: unknown): void {
    const empty = value == null || value === '';
    this.input.value = empty ? '' : formatNumber(Number(value), this.localization.language());
  }
}
