import { ChangeDetectionStrategy, Component, ElementRef, inject } from '@angular/core';
import { LocalizationPipe } from '@pergola/core';
import { PageAlertService } from '@pergola/theme-shared/shell';

/** The alerts above the page. */
@Component({
  selector: 'abp-page-alert-container',
  imports: [LocalizationPipe],
  template: `
    @for (alert of service.alerts(); track alert) {
      <div role="alert" [attr.class]="'alert abp-alert alert-' + alert.type">
        <div>
          @if (alert.title) {
            <strong>{{ alert.title | abpLocalization: alert.titleLocalizationParams }}</strong>
          }
          {{ alert.message | abpLocalization: alert.messageLocalizationParams }}
        </div>
        @if (alert.dismissible) {
          <button
            type="button"
            class="btn-close"
            [attr.aria-label]="'AbpUi::Close' | abpLocalization"
            (click)="dismiss($index)"
          ></button>
        }
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PageAlertContainerComponent {
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;

  protected readonly service = inject(PageAlertService);

  protected dismiss(index: number): void {
    this.service.remove(index);
    // The focused button goes away with its alert.
    this.#element.closest('main')?.focus({ preventScroll: true });
  }
}
