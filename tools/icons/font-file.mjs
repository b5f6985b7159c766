// Reads and writes WOFF2 fonts.
import { Buffer } from 'node:buffer';
import { readFileSync } from 'node:fs';
import opentype from 'opentype.js';
import woff2 from 'wawoff2';

/** The licence reserves the name "Font Awesome" for the unchanged font, so its slices need another. */
export const FAMILY = 'Pergola Icons';

/** The space and the no-break space. */
export const SPACES = [0x20, 0xa0];

/** Reads a WOFF2 file as an opentype.js font. */
export async function readFont(path) {
  // A copy, as the result is a view of the decoder's own memory.
  return opentype.parse(Uint8Array.from(await woff2.decompress(readFileSync(path))).buffer);
}

/** A WOFF2 file with the outlines and metrics that `source` has for the given code points. */
export async function sliceFont(source, styleName, codePoints, copyright) {
  const unicodesByGlyph = new Map();
  for (const codePoint of codePoints.toSorted((a, b) => a - b)) {
    const glyph = source.charToGlyph(String.fromCodePoint(codePoint));
    unicodesByGlyph.set(glyph, [...(unicodesByGlyph.get(glyph) ?? []), codePoint]);
  }
  const glyphs = [...unicodesByGlyph].map(
    ([{ path, advanceWidth }, unicodes], index) =>
      new opentype.Glyph({ name: `i${index}`, unicodes, path, advanceWidth }),
  );
  const blank = (options) => new opentype.Glyph({ ...options, path: new opentype.Path() });
  const missing = blank({ name: '.notdef', advanceWidth: source.unitsPerEm });
  // The source has no space, and Firefox would fetch every later font in search of one.
  const space = blank({ name: 'space', unicodes: SPACES, advanceWidth: source.unitsPerEm / 4 });
  const { usWeightClass, fsSelection, usWinAscent, usWinDescent, sxHeight, sCapHeight } =
    source.tables.os2;
  const font = new opentype.Font({
    familyName: FAMILY,
    styleName,
    createdTimestamp: source.tables.head.created,
    unitsPerEm: source.unitsPerEm,
    ascender: source.ascender,
    descender: source.descender,
    tables: {
      os2: { usWeightClass, fsSelection, usWinAscent, usWinDescent, sxHeight, sCapHeight },
    },
    glyphs: [missing, space, ...glyphs],
  });
  // opentype.js would write 14 names, most of them blank, for each of three platforms.
  const { fontFamily, fontSubfamily, fullName, postScriptName, version } = font.names.windows;
  font.names = {
    windows: {
      ...{ fontFamily, fontSubfamily, fullName, postScriptName, version },
      copyright: { en: copyright },
      license: { en: 'SIL OFL 1.1' },
    },
  };
  return Buffer.from(await woff2.compress(withoutBuildTime(Buffer.from(font.toArrayBuffer()))));
}

/**
 * Sets a font's `modified` date to its `created` date. opentype.js writes the clock's time there,
 * which would give the file a new hash in every build. The WOFF2 encoder renews the checksums.
 */
function withoutBuildTime(sfnt) {
  // A record of the table directory holds a tag, a checksum, and then the table's offset.
  const head = sfnt.readUInt32BE(sfnt.indexOf('head') + 8);
  const [created, modified] = [head + 20, head + 28];
  sfnt.copy(sfnt, modified, created, modified);
  return sfnt;
}
