import type { ChartDataset } from 'chart.js';

/**
 * The new datasets, in the objects of the old ones with the same label. Chart.js knows a dataset by
 * its object: a new one would be drawn from zero, and show again after the user has hidden it.
 */
export function reuseDatasets(old: ChartDataset[], datasets: ChartDataset[]): ChartDataset[] {
  const unused = [...old];
  return datasets.map((dataset) => {
    const at = unused.findIndex(({ label }) => label === dataset.label);
    if (at < 0) return dataset;
    const [kept] = unused.splice(at, 1);
    for (const key of Object.keys(kept)) Reflect.deleteProperty(kept, key);
    return Object.assign(kept, dataset);
  });
}
