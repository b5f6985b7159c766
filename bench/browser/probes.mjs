// Ways to measure a page, whichever app it shows.
/* global window, document, requestAnimationFrame, setTimeout */

/** Lighthouse's mobile profile: 1.6 Mbit/s, 150 ms a round trip, a processor four times slower. */
const NETWORK = { latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 };
const CPU_SLOWDOWN = 4;
/** How long a table is watched after it shows the rows, for work that it has put off. */
const SETTLING_TIME = 1000;

/** Kilobytes that the page has fetched so far, as sent. `all` has the HTML and the API's answers too. */
export function fetchedKilobytes(page) {
  return page.evaluate(() => {
    const entries = ['navigation', 'resource'].flatMap((type) =>
      performance.getEntriesByType(type),
    );
    const total = (ending) =>
      entries
        .filter(({ name }) => name.endsWith(ending))
        .reduce((sum, { encodedBodySize }) => sum + encodedBodySize / 1000, 0);
    return { js: total('.js'), css: total('.css'), font: total('.woff2'), all: total('') };
  });
}

/** Milliseconds from the request until the frame that has `text`, every stylesheet and its fonts. */
export async function coldLoad(page, url, text) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', { offline: false, ...NETWORK });
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  await page.addInitScript((text) => {
    const isStyled = () =>
      [...document.querySelectorAll('link[rel=stylesheet]')].every(
        (link) => link.sheet && link.media !== 'print',
      );
    const isShown = () => {
      if (!document.body?.textContent.includes(text) || !isStyled()) return false;
      // Layout is what makes the browser ask for a font.
      document.body.getBoundingClientRect();
      return [...document.fonts].every(({ status }) => status !== 'loading');
    };
    window.shown = new Promise((resolve) => {
      const check = () => (isShown() ? resolve(performance.now()) : requestAnimationFrame(check));
      check();
    });
  }, text);
  await page.goto(url, { waitUntil: 'commit' });
  return page.evaluate(() => window.shown);
}

/**
 * The longest gap between the turns of a timer, from asking the app for `rows` rows until `text`
 * shows and the table has settled.
 */
export function longestFreeze(page, rows, text) {
  return page.evaluate(
    async ([rows, text, settlingTime]) => {
      let longest = 0;
      let last = performance.now();
      const turn = async () => {
        await new Promise((resolve) => setTimeout(resolve));
        longest = Math.max(longest, performance.now() - last);
        last = performance.now();
      };
      const deadline = last + 60_000;
      window.bench.takeRows(rows);
      while (!document.body.textContent.includes(text)) {
        if (last > deadline) throw new Error(`"${text}" did not show.`);
        await turn();
      }
      const end = performance.now() + settlingTime;
      while (last < end) await turn();
      return longest;
    },
    [rows, text, SETTLING_TIME],
  );
}
