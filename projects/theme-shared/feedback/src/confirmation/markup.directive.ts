import { Directive, OnInit, Type, ViewContainerRef, inject, input } from '@angular/core';
import { LocalizationParam } from '@pergola/core';

/**
 * Shows a text through the markup component of `provideAbpCompat()`. It reads its inputs once, as a
 * question's texts do not change. `NgComponentOutlet` would weigh on every page with a confirmation.
 */
@Directive({ selector: '[abpMarkup]' })
export class MarkupDirective implements OnInit {
  private readonly container = inject(ViewContainerRef);

  readonly abpMarkup = input.required<Type<unknown>>();
  readonly text = input.required<LocalizationParam>();
  readonly parameters = input<readonly unknown[]>();

  ngOnInit(): void {
    const markup = this.container.createComponent(this.abpMarkup());
    markup.setInput('text', this.text());
    markup.setInput('parameters', this.parameters());
  }
}
