// The measures of the everyday page. Each takes a new page and the address of the app.
import { coldLoad, fetchedKilobytes, longestFreeze } from './probes.mjs';

const LAST_OF_FIRST_PAGE = 'Sample book 10';
const ROWS = 1000;

/** Kilobytes that the page fetches before the user acts. Its dialogs must then work. */
export async function everydaySizes(page, url) {
  await open(page, url);
  const { js, css, font, all } = await fetchedKilobytes(page);
  await useDialogs(page);
  return { pageJs: js, pageCss: css, pageFont: font, pageBytes: all };
}

/** The same with the theme's lean stylesheet. */
export async function leanSizes(page, url) {
  return { leanBytes: (await everydaySizes(page, url)).pageBytes };
}

/** Milliseconds until the rows, the styles and the fonts are there. */
export async function everydayLoad(page, url) {
  return { pageLoad: await coldLoad(page, `${url}books`, LAST_OF_FIRST_PAGE) };
}

/** The longest time in which the page cannot answer, as it goes from 10 rows to 1,000. The last row must then be a scroll away. */
export async function everydayFreeze(page, url) {
  await open(page, url);
  const pageFreeze = await longestFreeze(page, ROWS, `Sample book ${ROWS}`);
  await page.getByText(`Sample book ${ROWS}`, { exact: true }).hover();
  return { pageFreeze };
}

async function open(page, url) {
  await page.goto(`${url}books`, { waitUntil: 'networkidle' });
  await page.getByText(LAST_OF_FIRST_PAGE, { exact: true }).waitFor();
}

/** Saves the form and deletes a row. The floor, which has no stylesheet, has the browser's dialogs. */
async function useDialogs(page) {
  const isFloor = !(await page.locator('link[rel=stylesheet]').count());
  if (isFloor) return;
  const click = (name) => page.getByRole('button', { name }).first().click();
  await click('New');
  await page.getByLabel('Title').fill('Sample title');
  await click('Save');
  await page.getByText('Saved').first().waitFor();
  await click('Delete');
  await click('Yes');
  await page.getByText('Deleted').first().waitFor();
}
