import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import {
  ConfigStateService,
  LocalizationPipe,
  LocalizationService,
  SessionStateService,
} from '@pergola/core';
import { DropdownDirective, PopupDirective } from '@pergola/theme-shared/shell';

/** The language switch. */
@Component({
  selector: 'abp-languages',
  imports: [DropdownDirective, LocalizationPipe, PopupDirective],
  template: `
    <div #dropdown="abpDropdown" class="abp-dropdown" abpDropdown>
      <button
        type="button"
        class="abp-nav-button"
        [attr.aria-expanded]="dropdown.isOpen()"
        [attr.aria-label]="('AbpUi::Language' | abpLocalization) + ': ' + currentName()"
        (click)="dropdown.toggle()"
      >
        <i class="abp-icon abp-icon-globe" aria-hidden="true"></i>
        <span class="abp-label">{{ currentName() }}</span>
      </button>
      @if (dropdown.isOpen()) {
        <div class="abp-popup" abpPopup (dismissed)="dropdown.close()">
          @for (language of languages(); track language.cultureName) {
            <button
              type="button"
              class="dropdown-item"
              [attr.lang]="language.cultureName"
              [attr.aria-current]="language.cultureName === current()"
              (click)="session.setLanguage(language.cultureName); dropdown.close()"
            >
              {{ language.displayName }}
            </button>
          }
        </div>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LanguagesComponent {
  readonly #config = inject(ConfigStateService);

  protected readonly session = inject(SessionStateService);
  protected readonly current = inject(LocalizationService).language;
  protected readonly languages = computed(() => this.#config.getOne('localization').languages);
  protected readonly currentName = computed(
    () =>
      this.languages().find(({ cultureName }) => cultureName === this.current())?.displayName ??
      this.current(),
  );
}
