import { Directive, booleanAttribute, input } from '@angular/core';
import { ParsedControl } from './parsed-control';

/** The inputs of a component that wraps a text box. */
@Directive()
export abstract class TextBox<T> extends ParsedControl<T> {
  /** The id of the text box, for a `<label for>`. */
  readonly inputId = input<string>();
  /** The id of a hint that describes the text box. */
  readonly describedBy = input<string>();
  readonly readonly = input(false, { transform: booleanAttribute });
  /** Tells screen readers that a value is needed; a validator must still enforce it. */
  readonly markRequired = input(false, { transform: booleanAttribute });
}
