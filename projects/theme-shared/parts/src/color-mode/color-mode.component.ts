import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { LocalizationPipe } from '@pergola/core';
import { ColorModeService, DropdownDirective, PopupDirective } from '@pergola/theme-shared/shell';

/** The switch between light, dark and the device's colours. */
@Component({
  selector: 'abp-color-mode',
  imports: [DropdownDirective, LocalizationPipe, PopupDirective],
  template: `
    <div #dropdown="abpDropdown" class="abp-dropdown" abpDropdown>
      <button
        type="button"
        class="abp-nav-button"
        [attr.aria-expanded]="dropdown.isOpen()"
        [attr.aria-label]="'Pergola::ColorMode' | abpLocalization"
        (click)="dropdown.toggle()"
      >
        <i [attr.class]="'abp-icon abp-icon-' + colors.resolved()" aria-hidden="true"></i>
      </button>
      @if (dropdown.isOpen()) {
        <div class="abp-popup" abpPopup (dismissed)="dropdown.close()">
          @for (mode of colors.modes; track mode) {
            <button
              type="button"
              class="dropdown-item"
              [attr.aria-current]="mode === colors.mode()"
              (click)="colors.setMode(mode); dropdown.close()"
            >
              <i [attr.class]="'abp-icon abp-icon-' + mode" aria-hidden="true"></i>
              {{ 'Pergola::ColorMode:' + mode | abpLocalization }}
            </button>
          }
        </div>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ColorModeComponent {
  protected readonly colors = inject(ColorModeService);
}
