/** The theme's colours and font, in forms that a canvas understands. */
export interface ChartPalette {
  series: string[];
  text: string;
  grid: string;
  surface: string;
  font: string;
}

/** Resolves any CSS colour, `var()` and `light-dark()` included, as it shows at `element`. */
export function colorReader(element: HTMLElement): (color: string) => string {
  const canvas = Object.assign(element.ownerDocument.createElement('canvas'), {
    width: 1,
    height: 1,
  });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  return (color) => {
    // A property that nothing draws with, and that is never animated.
    element.style.floodColor = color;
    const computed = getComputedStyle(element).floodColor;
    element.style.floodColor = '';
    if (!context) return computed;
    // Chart.js derives hover colours only from rgb(), so other colour spaces go through a pixel.
    context.clearRect(0, 0, 1, 1);
    context.fillStyle = computed;
    context.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
    return `rgba(${red}, ${green}, ${blue}, ${alpha / 255})`;
  };
}

export function readPalette(element: HTMLElement): ChartPalette {
  const read = colorReader(element);
  return {
    series: [1, 2, 3, 4, 5, 6].map((number) => read(`var(--abp-series-${number})`)),
    text: read('var(--abp-text-muted)'),
    grid: read('var(--abp-border)'),
    surface: read('var(--abp-surface)'),
    font: getComputedStyle(element).fontFamily,
  };
}

/** Calls `listener` whenever the tokens may have changed. The returned function stops that. */
export function watchTheme(document: Document, listener: () => void): () => void {
  const observer = new MutationObserver(listener);
  observer.observe(document.documentElement, { attributes: true });
  observer.observe(document.body, { attributeFilter: ['class', 'data-bs-theme'] });
  observer.observe(document.head, { childList: true, subtree: true, attributes: true });
  // A linked stylesheet applies some time after its element is added.
  document.head.addEventListener('load', listener, true);
  return () => {
    observer.disconnect();
    document.head.removeEventListener('load', listener, true);
  };
}
