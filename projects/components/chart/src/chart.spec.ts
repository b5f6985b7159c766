import { ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ChartComponent } from '@pergola/components/chart';
import { provideAbpTesting } from '@pergola/core/testing';

const sold = { label: 'Sold', data: [12, 19] };
const returned = { label: 'Returned', data: [1, 2] };
const labels = ['Q1', 'Q2'];

/** jsdom has no canvas. This one takes every call, and draws nothing. */
function blankContext(this: HTMLCanvasElement) {
  const known = {
    canvas: this,
    measureText: () => ({ width: 8 }),
    getImageData: () => ({ data: [0, 0, 0, 255] }),
  };
  return new Proxy(known, { get: (own, name) => Reflect.get(own, name) ?? (() => undefined) });
}

async function setUp(inputs: object) {
  jest.spyOn(HTMLCanvasElement.prototype, 'getContext').mockImplementation(blankContext as never);
  const handleError = jest.fn();
  TestBed.configureTestingModule({
    providers: [provideAbpTesting(), { provide: ErrorHandler, useValue: { handleError } }],
    rethrowApplicationErrors: false,
  });
  const fixture = TestBed.createComponent(ChartComponent);
  const set = async (changes: object) => {
    for (const [name, value] of Object.entries(changes)) fixture.componentRef.setInput(name, value);
    await fixture.whenStable();
    return fixture.componentInstance.chart!;
  };
  const chart = await set({
    type: 'bar',
    responsive: false,
    options: { animation: false },
    ...inputs,
  });
  return { fixture, chart, set, handleError };
}

describe('a chart', () => {
  it('takes values by label, and reads them out in the order of the labels', async () => {
    const datasets = [sold, { label: 'Returned', data: { Q3: 3, Q1: 1 } }];
    const { fixture, chart } = await setUp({ data: { labels, datasets } });
    expect(chart.scales['x'].getLabels()).toEqual(['Q1', 'Q2', 'Q3']);
    const rows = Array.from<HTMLTableRowElement>(fixture.nativeElement.querySelectorAll('tr'));
    expect(rows.slice(1).map((row) => Array.from(row.cells, (cell) => cell.textContent))).toEqual([
      ['Q1', '12', '1'],
      ['Q2', '19', ''],
      ['Q3', '', '3'],
    ]);
  });

  it('keeps a series hidden when new data comes, and drops its old options', async () => {
    const { chart, set } = await setUp({
      data: { labels, datasets: [sold, { ...returned, order: 2 }] },
    });
    chart.hide(1);
    await set({ data: { labels, datasets: [{ ...returned, data: [5, 6] }, sold] } });
    expect([0, 1].map((index) => chart.isDatasetVisible(index))).toEqual([false, true]);
    expect([chart.data.datasets[0].data, chart.data.datasets[0].order]).toEqual([
      [5, 6],
      undefined,
    ]);
  });

  it('draws only the axes that its datasets use', async () => {
    const { chart } = await setUp({
      data: { labels, datasets: [{ ...sold, yAxisID: 'amount' }] },
      options: { animation: false, scales: { amount: { position: 'right' } } },
    });
    expect(Object.keys(chart.scales).sort()).toEqual(['amount', 'x']);
  });

  it('reports a type that does not exist, and recovers', async () => {
    const { set, handleError } = await setUp({ type: 'bars', data: { labels, datasets: [sold] } });
    expect(String(handleError.mock.calls[0][0])).toContain('"bars" is not a registered');
    expect((await set({ type: 'line' })).getDatasetMeta(0).type).toBe('line');
  });
});
