import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  linkedSignal,
  signal,
} from '@angular/core';
import { PageModule } from '@pergola/components/page';
import { LocalizationPipe } from '@pergola/core';
import { ColorModeService } from '@pergola/theme-shared';
import { SourceComponent } from '../examples/source.component';
import { SampleTheme, THEMES } from './sample-theme';
import { themeCode } from './theme-code';
import { ThemePreviewComponent } from './theme-preview.component';

/** Edits the theme, the branding and the colour mode live, and gives the code for them. */
@Component({
  selector: 'app-theme',
  imports: [LocalizationPipe, PageModule, SourceComponent, ThemePreviewComponent],
  templateUrl: './theme.page.html',
  styleUrl: './theme.page.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ThemePage {
  protected readonly theme = inject(SampleTheme);
  protected readonly colors = inject(ColorModeService);
  protected readonly themes = THEMES;
  protected readonly swatches = [
    '#5145e0',
    '#0b63e5',
    '#0f766e',
    '#facc15',
    '#c2410c',
    '#d6246e',
    '#27272a',
  ];
  protected readonly densities = [
    { value: 0.8, text: '::Theme:Compact' },
    { value: 1, text: '::Theme:Regular' },
    { value: 1.2, text: '::Theme:Spacious' },
  ];

  protected readonly color = computed(() => this.theme.branding().color ?? '');
  protected readonly radius = computed(() => this.theme.branding().radius ?? 8);
  protected readonly density = computed(() => this.theme.branding().density ?? 1);
  /** A colour input takes only six hex digits. */
  protected readonly picked = computed(() =>
    /^#[\da-f]{6}$/i.test(this.color()) ? this.color() : '#808080',
  );
  protected readonly typed = signal(this.color());
  protected readonly refused = signal(false);
  protected readonly code = computed(() => themeCode(this.theme.name, this.theme.branding()));
  protected readonly copyText = linkedSignal({
    source: this.code,
    computation: () => '::Theme:Copy',
  });

  protected setColor(color: string): void {
    this.typed.set(color);
    try {
      this.theme.brand({ color: color.trim() || null });
      this.refused.set(false);
    } catch {
      this.refused.set(true);
    }
  }

  protected reset(): void {
    this.setColor('');
    this.theme.reset();
  }

  protected async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.code());
      this.copyText.set('::Theme:Copied');
    } catch {
      this.copyText.set('::Theme:NotCopied');
    }
  }
}
