import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { LocalizationPipe } from '@pergola/core';
import { LinkDirective } from '../menu/link.directive';
import { BreadcrumbService } from './breadcrumb.service';

/** The way to the open page, from the main menu. */
@Component({
  selector: 'abp-breadcrumb',
  imports: [LocalizationPipe, LinkDirective],
  template: `
    @if (crumbs().length) {
      <nav [attr.aria-label]="'Pergola::Breadcrumb' | abpLocalization">
        <ol class="breadcrumb">
          @for (crumb of crumbs(); track $index) {
            <li
              [attr.class]="crumb.current ? 'breadcrumb-item active' : 'breadcrumb-item'"
              [attr.aria-current]="crumb.current ? 'page' : null"
            >
              @if (crumb.link) {
                <a [abpLink]="crumb.link">{{ crumb.text }}</a>
              } @else {
                {{ crumb.text }}
              }
            </li>
          }
        </ol>
      </nav>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BreadcrumbComponent {
  readonly #service = inject(BreadcrumbService);

  /** Names the last crumb, for example after the record that the page shows. */
  readonly current = input<string>();
  /** Names the last crumb only where the page has no menu item. */
  readonly fallback = input<string>();

  protected readonly crumbs = computed(() => this.#service.crumbs(this.current(), this.fallback()));
}
