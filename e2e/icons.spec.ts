import { Page } from '@playwright/test';
import { readFileSync, readdirSync } from 'node:fs';
import { apps } from './support/apps';
import { expect, test } from './support/test';

test.use({ signedIn: false });

const PACKAGE = 'node_modules/@fortawesome/fontawesome-free';
const original = (name: string) => `original/css/${name}.css`;
const theme = () => readdirSync('dist/minimal/browser').find((file) => file.endsWith('.css'))!;

/** Every name and alias of a style, from the package's list of images. */
const namesOf = (style: string) =>
  readdirSync(`${PACKAGE}/svgs/${style}`).map((file) => file.replace('.svg', ''));

const icons = (...classes: string[]) => classes.map((name) => `<i class="${name}"></i>`).join('');

const FRAME = `
  html body { margin: 0; font: 20px/1.5 serif; color: #000; background: #fff; }
  .own::before { content: '\\f007'; font: 900 1em/1 'Font Awesome 7 Free'; }
  .by-variable::before { content: '\\f007'; font: var(--fa-font-solid); }
  .by-emoji::before { content: '\\1f464'; font: var(--fa-font-solid); }
  .by-code-point { --fa: '\\f6be'; }`;

/** Shows markup below a base href and under a strict policy. Returns its picture and its fonts. */
async function show(page: Page, sheets: string[], body: string) {
  const fonts: string[] = [];
  const links = [...sheets, 'frame.css'].map((href) => `<link rel="stylesheet" href="${href}">`);
  await page.unrouteAll();
  await page.route(`${apps.minimal}/**`, (route) => {
    const path = new URL(route.request().url()).pathname.replace('/base/', '');
    if (path.endsWith('.woff2')) fonts.push(path.replace(/.*\/|(-[A-Z\d]{8})?\.woff2/g, ''));
    if (path === 'frame.css') return route.fulfill({ contentType: 'text/css', body: FRAME });
    if (path !== 'deep/page') {
      const [, inPackage] = path.split('original/');
      const file = inPackage ? `${PACKAGE}/${inPackage}` : `dist/minimal/browser/${path}`;
      return route.fulfill({ path: file });
    }
    return route.fulfill({
      contentType: 'text/html',
      headers: { 'content-security-policy': "default-src 'self'" },
      body: `<!doctype html><base href="/base/">${links.join('')}<body>${body}`,
    });
  });
  await page.goto(`${apps.minimal}/base/deep/page`);
  // A font that lacks a character makes the browser ask for the next one in a later layout.
  await page.waitForFunction(async () => {
    await document.fonts.ready;
    document.body.getBoundingClientRect();
    return document.fonts.status === 'loaded';
  });
  return { picture: await page.screenshot({ fullPage: true }), fonts: fonts.sort() };
}

test('every icon is drawn from a slice, pixel for pixel as by the whole font', async ({ page }) => {
  const solid = namesOf('solid').map((name) => `fas fa-${name}`);
  const regular = namesOf('regular').map((name) => `far fa-${name}`);
  const named = readFileSync(`${PACKAGE}/css/fontawesome.css`, 'utf8').match(/--fa:/g);
  expect(solid).toHaveLength(named!.length);

  const whole = await show(page, [original('all')], icons(...solid, ...regular));
  const sliced = await show(page, [theme()], icons(...solid, ...regular));
  expect(whole.fonts).toEqual(['fa-regular-400', 'fa-solid-900']);
  expect(sliced.fonts.filter((font) => font.startsWith('fa-'))).toEqual([]);
  expect(sliced.picture.equals(whole.picture)).toBe(true);
});

test('a page fetches only the slices of its icons', async ({ page }) => {
  const fontsFor = async (body: string) => (await show(page, [theme()], body)).fonts;
  const common = icons('fa fa-home', 'fas fa-users', 'fa-solid fa-cog fa-2x', 'fas fa-plus fa-fw');

  expect(await fontsFor('No icons')).toEqual([]);
  expect(await fontsFor(`${common} <i class="fas fa-pen"> </i> Edit`)).toEqual(['solid-1']);
  // Firefox fetches the whole font unless the first slice has a space.
  expect(await fontsFor('<i class="fas fa-pen"> 1&nbsp;</i>')).not.toContain('fa-solid-900');
  expect(await fontsFor(icons('far fa-user'))).toEqual(['regular-1']);
  expect(await fontsFor(common + icons('fas fa-sliders'))).toEqual(['solid-1', 'solid-5']);
  expect(await fontsFor(common + icons('fas fa-hippo'))).toEqual([
    'solid-1',
    expect.stringMatching(/^solid-\d+$/),
  ]);
});

test("an app's own rules and Font Awesome's stylesheets work beside the slices", async ({
  page,
}) => {
  const body =
    icons('own', 'by-variable', 'by-emoji', 'fas by-code-point', 'fa-classic fa-regular fa-bell') +
    icons('fa fa-user fa-3x fa-rotate-90', 'fa fa-trash-o', 'fa fa-glass', 'fab fa-github') +
    `<span class="fa-stack">${icons('fas fa-circle fa-stack-2x', 'fas fa-1 fa-stack-1x fa-inverse')}</span>`;
  const [all, brands, shims] = ['all', 'brands', 'v4-shims'].map(original);
  const { picture } = await show(page, [all, shims], body);

  for (const sheets of [
    [theme(), brands, shims],
    [brands, shims, theme()],
    [theme(), all, shims],
    [all, shims, theme()],
  ]) {
    expect((await show(page, sheets, body)).picture.equals(picture), sheets.join()).toBe(true);
  }
});

test("an app's build lists the font's licence", () => {
  expect(readFileSync('dist/minimal/3rdpartylicenses.txt', 'utf8')).toContain(
    'with Reserved Font Name: "Font Awesome"',
  );
});
