import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  DestroyRef,
  ElementRef,
  InputSignal,
  NgZone,
  PendingTasks,
  afterNextRender,
  afterRenderEffect,
  booleanAttribute,
  computed,
  inject,
  input,
  output,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { LocalizationService } from '@pergola/core';
import type { Chart, ChartData, ChartOptions, ChartType, Plugin } from 'chart.js';
import { ChartPalette, colorReader, readPalette, watchTheme } from './chart-palette';
import { pointAt } from './chart-points';
import { ChartTableComponent } from './chart-table.component';
import { resolveTokens, themeData, themeOptions } from './chart-theme';
import { reuseDatasets } from './reuse-datasets';

/** The point, bar or slice that the user clicked. */
export interface ChartSelection {
  datasetIndex: number;
  index: number;
  label: unknown;
  value: unknown;
}

/** A Chart.js chart in the theme's colours. Chart.js is loaded when the first chart shows. */
@Component({
  selector: 'abp-chart',
  imports: [ChartTableComponent],
  template: `
    <div class="abp-chart-area">
      <canvas #canvas role="img" [attr.aria-label]="name()"></canvas>
    </div>
    <abp-chart-table [data]="current()" [caption]="name()" />
  `,
  styleUrl: './chart.component.css',
  host: { '[style.inline-size]': 'width()', '[style.block-size]': 'height()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChartComponent<T extends ChartType = ChartType> {
  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  private readonly zone = inject(NgZone);
  private readonly view = inject(ChangeDetectorRef);
  private readonly localization = inject(LocalizationService);
  private readonly canvas = viewChild.required<ElementRef<HTMLCanvasElement>>('canvas');
  private readonly library = signal<typeof Chart | null>(null);
  private readonly revision = signal(0);
  private readonly palette = signal<ChartPalette | null>(null, {
    equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  });
  private drawn?: { chart: Chart; type: string; plugins: unknown[] };

  readonly type = input.required<T>();
  /** Colours may be tokens, such as `var(--abp-danger)`. */
  readonly data: InputSignal<ChartData<T> | null | undefined> = input.required<
    ChartData<T> | null | undefined
  >();
  /** Chart.js's options, over the theme's. */
  readonly options: InputSignal<ChartOptions<T> | object | undefined> = input<
    ChartOptions<T> | object
  >();
  readonly plugins: InputSignal<Plugin<T>[]> = input<Plugin<T>[]>([]);
  /** What the chart shows, for screen readers. The datasets' labels stand in for it. */
  readonly label = input<string>();
  readonly width = input<string>();
  readonly height = input('18rem');
  readonly responsive = input(true, { transform: booleanAttribute });

  readonly dataSelect = output<ChartSelection>();
  /** The chart has been created. */
  readonly initialized = output<boolean>();

  protected readonly current = computed(() => {
    this.revision();
    return { datasets: [], ...this.data() } as ChartData;
  });
  protected readonly name = computed(
    () =>
      this.label() ||
      this.current()
        .datasets.map(({ label }) => label)
        .join(', ') ||
      this.type(),
  );

  constructor() {
    const destroyRef = inject(DestroyRef);
    const tasks = inject(PendingTasks);
    destroyRef.onDestroy(() => this.destroyChart());
    afterNextRender(() => {
      const read = () => this.palette.set(readPalette(this.element));
      destroyRef.onDestroy(watchTheme(this.element.ownerDocument, read));
      read();
      tasks.run(async () => this.library.set((await import('chart.js/auto')).Chart));
    });
    afterRenderEffect(() => this.draw());
  }

  /** The Chart.js instance, once there is one. */
  get chart(): Chart | undefined {
    return this.drawn?.chart;
  }

  getCanvas(): HTMLCanvasElement {
    return this.canvas().nativeElement;
  }

  getBase64Image(): string | undefined {
    return this.chart?.toBase64Image();
  }

  /** Redraws, for data or options that were changed in place. */
  refresh(): void {
    this.revision.update((revision) => revision + 1);
  }

  /** Creates the chart anew. */
  reinit(): void {
    this.destroyChart();
    this.refresh();
  }

  private draw(): void {
    const [Library, palette] = [this.library(), this.palette()];
    if (!Library || !palette) return;
    const [type, plugins] = [this.type(), this.plugins() as Plugin[]];
    const read = colorReader(this.element);
    const data = resolveTokens(themeData(type, this.current(), palette), read);
    const themed = themeOptions(type, data, (this.options() ?? {}) as ChartOptions, palette, {
      locale: this.localization.language(),
      rtl: this.localization.direction() === 'rtl',
      responsive: this.responsive(),
      still: !!this.element.ownerDocument.defaultView?.matchMedia?.('(prefers-reduced-motion)')
        .matches,
    });
    const options = resolveTokens(themed, read);

    untracked(() => {
      const { drawn } = this;
      if (drawn?.type === type && drawn.plugins === plugins) {
        data.datasets = reuseDatasets(drawn.chart.data.datasets, data.datasets);
        Object.assign(drawn.chart, { data, options }).update();
        return;
      }
      this.destroyChart();
      const all = [...plugins, this.clickPlugin()];
      const chart = new Library(this.getCanvas(), {
        type: type as ChartType,
        data,
        options,
        plugins: all,
      });
      this.drawn = { chart, type, plugins };
      this.initialized.emit(true);
    });
  }

  /** Chart.js calls back outside Angular, and an app's `onClick` may change plain fields. */
  private clickPlugin(): Plugin {
    return {
      id: 'abp-click',
      afterEvent: (chart, { event, replay }) => {
        if (event.type !== 'click' || replay || !event.native) return;
        const [hit] = chart.getElementsAtEventForMode(
          event.native,
          'nearest',
          { intersect: true },
          false,
        );
        this.zone.run(() => {
          this.view.markForCheck();
          if (!hit) return;
          const { datasetIndex, index } = hit;
          this.dataSelect.emit({
            datasetIndex,
            index,
            ...pointAt(chart.data, datasetIndex, index),
          });
        });
      },
    };
  }

  private destroyChart(): void {
    // A chart whose first drawing has failed holds the canvas too.
    untracked(() => this.library()?.getChart(this.getCanvas()))?.destroy();
    this.drawn = undefined;
  }
}
