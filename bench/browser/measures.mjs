// Each measure takes a new page and the address of an app, and returns named figures.
/* global window */
import { coldLoad, fetchedKilobytes } from './probes.mjs';

/** Long enough for the engine to enlarge its cache of number strings, a single step of 64 kB. */
const WARM_UP_ROUNDS = 500;
const ROUNDS = 500;

/** Kilobytes that the first page fetches, as sent. */
export async function sizes(page, url) {
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.getByText('Hello.').waitFor();
  const { js, css } = await fetchedKilobytes(page);
  return { js, css };
}

/** Milliseconds from the request until the frame that has the page's text and every stylesheet. */
export async function load(page, url) {
  return { load: await coldLoad(page, url, 'Hello.') };
}

/** Milliseconds to add 2,000 items, and to patch one of the 100 in an open dropdown. */
export async function menu(page, url) {
  const add = await addItems(page, url, 2000);
  const patches = await page.evaluate(() =>
    Array.from({ length: 50 }, (_, round) => window.bench.patchItem(round)),
  );
  return { add, patch: patches.reduce((sum, time) => sum + time) / patches.length };
}

/** Milliseconds to add 20,000 items. */
export async function largeMenu(page, url) {
  return { addTenfold: await addItems(page, url, 20_000) };
}

/** What stays in memory after two navigations, two dialogs and a language switch, 500 times over. */
export async function leaks(page, url) {
  await openWorkload(page, url);
  const devtools = await page.context().newCDPSession(page);
  const after = async (rounds) => {
    await page.evaluate(async (count) => {
      for (let round = 0; round < count; round++) await window.bench.useOnce(round);
    }, rounds);
    // Timers of the last round must end, and the DOM is collected one pass after its wrappers.
    await page.waitForTimeout(1000);
    for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize } = await devtools.send('Runtime.getHeapUsage');
    const counters = await devtools.send('Memory.getDOMCounters');
    return { usedSize, ...counters, dataSize: await dataSize(devtools) };
  };
  const before = await after(WARM_UP_ROUNDS);
  const now = await after(ROUNDS);
  return {
    heap: (now.usedSize - before.usedSize) / 1000,
    data: (now.dataSize - before.dataSize) / 1000,
    nodes: now.nodes - before.nodes,
    listeners: now.jsEventListeners - before.jsEventListeners,
  };
}

/** Bytes of the page's own values on the heap: without compiled code, and the browser's records. */
async function dataSize(devtools) {
  const chunks = [];
  const collect = ({ chunk }) => chunks.push(chunk);
  devtools.on('HeapProfiler.addHeapSnapshotChunk', collect);
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  devtools.off('HeapProfiler.addHeapSnapshotChunk', collect);
  const { snapshot, nodes } = JSON.parse(chunks.join(''));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')];
  let total = 0;
  for (let at = 0; at < nodes.length; at += fields.length) {
    if (!['code', 'native'].includes(types[type][nodes[at + type]])) total += nodes[at + size];
  }
  return total;
}

async function openWorkload(page, url) {
  await page.goto(url);
  await page.getByText('Hello.').waitFor();
  await page.waitForFunction(() => window.bench);
}

async function addItems(page, url, count) {
  await openWorkload(page, url);
  const time = await page.evaluate((items) => window.bench.addItems(items), count);
  await page.getByText('Parent 0', { exact: true }).click();
  await page.getByText(`Item ${count - 20}`, { exact: true }).waitFor();
  return time;
}
