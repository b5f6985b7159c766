import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { parse } from 'sugar-high/core';
import * as typescript from 'sugar-high/lang/typescript';

/** Shows TypeScript source, by default without its imports. */
@Component({
  selector: 'app-source',
  template: `
    <div class="source" role="group" tabindex="0" dir="ltr" [attr.aria-label]="'Code: ' + name()">
      @for (line of lines(); track line.index) {
        <code>
          @for (token of line.tokens; track $index) {
            <span [attr.data-token]="token.type" [textContent]="token.value"></span>
          }
        </code>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SourceComponent {
  readonly name = input.required<string>();
  readonly source = input.required<string>();
  readonly withImports = input(false);

  protected readonly lines = computed(() => {
    const shown = this.withImports()
      ? this.source()
      : this.source().replace(/^import [^;]+;/gm, '');
    return parse(shown.trim(), typescript).lines;
  });
}
