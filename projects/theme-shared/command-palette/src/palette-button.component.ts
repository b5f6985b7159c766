import {
  ChangeDetectionStrategy,
  Component,
  DOCUMENT,
  ViewEncapsulation,
  inject,
} from '@angular/core';
import { LocalizationPipe } from '@pergola/core';
import { CommandPaletteService } from './command-palette.service';

/** Opens the palette for those who have no keyboard, and teaches the others its shortcut. */
@Component({
  selector: 'abp-command-palette-button',
  imports: [LocalizationPipe],
  template: `
    <button
      type="button"
      class="abp-nav-button abp-palette-button"
      aria-haspopup="dialog"
      aria-keyshortcuts="Control+K Meta+K"
      [attr.aria-label]="'Pergola::Palette:Open' | abpLocalization"
      (click)="palette.open()"
    >
      <i class="abp-icon abp-palette-magnifier" aria-hidden="true"></i>
      <span class="abp-label">{{ 'Pergola::Palette:Open' | abpLocalization }}</span>
      <span class="abp-palette-key" dir="ltr" aria-hidden="true" [attr.data-key]="shortcut"></span>
    </button>
  `,
  styleUrl: './palette-button.component.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PaletteButtonComponent {
  private readonly platform = inject(DOCUMENT).defaultView?.navigator?.userAgent ?? '';

  protected readonly palette = inject(CommandPaletteService);
  protected readonly shortcut = /Mac|iPhone|iPad/.test(this.platform) ? '⌘K' : 'Ctrl K';
}
