import { expect, test } from './support/test';

/** Common and rare ones, of each style. */
const ICONS = ['fas fa-user', 'fas fa-otter', 'fa fa-cog', 'far fa-calendar', 'far fa-snowflake'];

/** Adds icons to the page, and names each of its icons that a font other than its own would draw. */
async function iconsWithoutGlyph(added: string[]) {
  for (const className of added) {
    document.querySelector('h1')!.append(Object.assign(document.createElement('i'), { className }));
  }
  const draw = (font: string, text: string) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 48, height: 48 });
    Object.assign(canvas.getContext('2d')!, { font }).fillText(text, 4, 36);
    return canvas.toDataURL();
  };
  const missing: string[] = [];
  for (const icon of document.querySelectorAll('i[class*="fa-"]')) {
    const { content, fontFamily, fontWeight } = getComputedStyle(icon, '::before');
    const glyph = /^"(.)/u.exec(content)?.[1] ?? '';
    const font = `${fontWeight} 32px ${fontFamily}`;
    const faces = await document.fonts.load(font, glyph);
    const isDrawn = draw(font, glyph) !== draw(`${fontWeight} 32px "No such font"`, glyph);
    if (!faces.length || !isDrawn) missing.push(icon.className);
  }
  return missing;
}

for (const theme of ['sidebar', 'basic'] as const) {
  test.describe(`${theme} theme`, () => {
    test.use({ theme });

    test('icons are drawn from the font', async ({ tab }) => {
      await tab.open('/orders');
      await tab.expectTexts('datatable-body-row').toHaveLength(10);
      const unknown = 'fas fa-no-such-icon';
      expect(await tab.run(iconsWithoutGlyph, [...ICONS, unknown])).toEqual([unknown]);
      await tab.shoot('icons');
    });
  });
}
