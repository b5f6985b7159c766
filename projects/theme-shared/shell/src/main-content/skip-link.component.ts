import { ChangeDetectionStrategy, Component, DOCUMENT, inject } from '@angular/core';
import { LocalizationPipe } from '@pergola/core';
import { focusMain } from './navigation-focus';

/** For themes: a layout's first tab stop, which jumps to its `<main id="abp-main">`. */
@Component({
  selector: 'abp-skip-link',
  imports: [LocalizationPipe],
  template: `
    <a class="abp-skip-link" href="#abp-main" (click)="skip($event)">
      {{ 'Pergola::SkipToContent' | abpLocalization }}
    </a>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SkipLinkComponent {
  readonly #document = inject(DOCUMENT);

  protected skip(event: Event): void {
    // Under a <base href>, the browser would follow the fragment to the home page.
    event.preventDefault();
    focusMain(this.#document);
  }
}
