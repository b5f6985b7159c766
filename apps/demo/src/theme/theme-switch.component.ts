import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { LocalizationPipe } from '@pergola/core';
import { DropdownDirective, PopupDirective } from '@pergola/theme-shared';
import { SampleTheme, THEMES } from './sample-theme';

/** A nav item that shows the open page in another theme. */
@Component({
  selector: 'app-theme-switch',
  imports: [DropdownDirective, LocalizationPipe, PopupDirective],
  template: `
    <div #dropdown="abpDropdown" class="abp-dropdown" abpDropdown>
      <button
        type="button"
        class="abp-nav-button"
        [attr.aria-expanded]="dropdown.isOpen()"
        [attr.aria-label]="'::Theme:Use' | abpLocalization"
        (click)="dropdown.toggle()"
      >
        <i class="abp-icon theme-switch-icon" aria-hidden="true"></i>
      </button>
      @if (dropdown.isOpen()) {
        <div class="abp-popup" abpPopup (dismissed)="dropdown.close()">
          @for (name of themes; track name) {
            <button
              type="button"
              class="dropdown-item"
              [attr.aria-current]="name === theme.name"
              (click)="theme.use(name); dropdown.close()"
            >
              {{ '::Theme:' + name | abpLocalization }}
            </button>
          }
        </div>
      }
    </div>
  `,
  styleUrl: './theme-switch.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ThemeSwitchComponent {
  protected readonly theme = inject(SampleTheme);
  protected readonly themes = THEMES;
}
