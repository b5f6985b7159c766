import type { ChartData, ChartOptions } from 'chart.js';
import { ChartPalette } from './chart-palette';
import { isKeyed, valuesOf } from './chart-points';

type Settings = Record<string, unknown>;

const RADIAL = ['radar', 'polarArea'];
const SLICED = ['pie', 'doughnut', 'polarArea'];

/** A copy of the data, which Chart.js would otherwise change, in the theme's colours. */
export function themeData(type: string, data: ChartData, palette: ChartPalette): ChartData {
  const colorAt = (index: number) => palette.series[index % palette.series.length];
  const datasets = data.datasets.map((dataset, index) => {
    const kind = dataset.type ?? type;
    const color = colorAt(index);
    let colors: Settings = { borderColor: color, backgroundColor: color };
    if (SLICED.includes(kind)) {
      colors = {
        borderColor: palette.surface,
        backgroundColor: valuesOf(dataset).map((_, at) => colorAt(at)),
      };
    } else if (kind === 'radar' || ('fill' in dataset && dataset.fill)) {
      colors = {
        ...colors,
        pointBackgroundColor: color,
        backgroundColor: color.replace(/[\d.]+\)$/, '0.12)'),
      };
    }
    const values = isKeyed(dataset.data) ? { ...dataset.data } : valuesOf(dataset);
    return { ...colors, ...dataset, data: values };
  });
  return { ...data, labels: data.labels && [...data.labels], datasets } as ChartData;
}

/** The theme's defaults with the app's options over them. */
export function themeOptions(
  type: string,
  data: ChartData,
  options: ChartOptions,
  palette: ChartPalette,
  context: { locale: string; rtl: boolean; responsive: boolean; still: boolean },
): ChartOptions {
  const { locale, rtl, responsive, still } = context;
  const text = { color: palette.text, font: { family: palette.font } };
  const axis = {
    ticks: text,
    title: text,
    grid: { color: palette.grid },
    border: { display: false },
  };
  const radial = {
    ...axis,
    ticks: { ...text, backdropColor: palette.surface },
    angleLines: axis.grid,
    pointLabels: text,
  };
  const isRadial = RADIAL.includes(type);
  const names = scaleNames(type, data, options);

  const defaults = {
    locale,
    responsive,
    maintainAspectRatio: false,
    ...(still && { animation: false }),
    elements: { bar: { borderRadius: 4 }, line: { borderWidth: 2 } },
    scales: Object.fromEntries(names.map((name) => [name, isRadial ? radial : axis])),
    plugins: {
      title: text,
      tooltip: { rtl, titleFont: text.font, bodyFont: text.font },
      legend: {
        rtl,
        position: 'bottom',
        labels: { ...text, usePointStyle: true, boxHeight: 7, padding: 16 },
      },
    },
  };
  return overlay(defaults, options) as ChartOptions;
}

/** Replaces `var(--token)` wherever it stands as a value. */
export function resolveTokens<T>(value: T, read: (color: string) => string): T {
  if (typeof value === 'string') return (value.includes('var(--') ? read(value) : value) as T;
  if (Array.isArray(value)) return value.map((entry) => resolveTokens(entry, read)) as T;
  if (!isSettings(value)) return value;
  const entries = Object.entries(value).map(([key, entry]) => [
    key,
    ['data', 'label', 'labels'].includes(key) && !isSettings(entry)
      ? entry
      : resolveTokens(entry, read),
  ]);
  return Object.fromEntries(entries) as T;
}

/** The scales that Chart.js will draw: naming any other would add an empty axis. */
function scaleNames(type: string, { datasets }: ChartData, { scales }: ChartOptions): string[] {
  const axes = RADIAL.includes(type) ? ['r'] : SLICED.includes(type) ? [] : ['x', 'y'];
  const used = (datasets.length ? datasets : [{}]).flatMap((dataset) =>
    axes.map((axis) => String(Reflect.get(dataset, `${axis}AxisID`) ?? axis)),
  );
  return axes.length ? [...used, ...Object.keys(scales ?? {})] : [];
}

function overlay(base: unknown, over: unknown): unknown {
  if (!isSettings(base) || !isSettings(over)) return over ?? base;
  const keys = Object.keys({ ...base, ...over });
  return Object.fromEntries(keys.map((key) => [key, overlay(base[key], over[key])]));
}

function isSettings(value: unknown): value is Settings {
  return value?.constructor === Object;
}
