// The measures of the list page. Each takes a new page and the address of the app.
import { fetchedKilobytes, longestFreeze } from './probes.mjs';

const ROWS = 1000;

/** Kilobytes of JavaScript for a page whose table uses none of the grid's options. */
export async function tableSize(page, url) {
  await open(page, `${url}books`);
  return { tableJs: (await fetchedKilobytes(page)).js };
}

/** The longest time in which the page cannot answer, as it goes from 10 rows to 1,000. */
export async function tableFreeze(page, url) {
  await open(page, `${url}books`);
  return { freeze: await longestFreeze(page, ROWS, `Sample book ${ROWS}`) };
}

/** The same with virtual scrolling. The last row must then be a scroll away. */
export async function virtualFreeze(page, url) {
  await open(page, `${url}books?virtual`);
  const freeze = await longestFreeze(page, ROWS, 'Sample book 11');
  await page.getByText('Sample book 1', { exact: true }).hover();
  await page.mouse.wheel(0, 1_000_000);
  await page.getByText(`Sample book ${ROWS}`, { exact: true }).waitFor();
  return { virtualFreeze: freeze };
}

async function open(page, url) {
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.getByText('Sample book 10', { exact: true }).waitFor();
}
