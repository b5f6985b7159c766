// Decides which code points go into which file.
import { SPACES } from './font-file.mjs';

/** About 12 kB of font. Each further slice costs every app some 15 bytes of CSS. */
const ICONS_PER_SLICE = 115;
const PRIVATE_USE = 0xe000;

/**
 * Divides a font's code points into slices: one for each list in `common`, then runs of the rest.
 * Where ranges overlap the earlier slice must win, so one short range describes each run.
 */
export function planSlices(codePoints, common) {
  const listed = common.map((points, index) => ({
    codePoints: points.filter((point) => codePoints.includes(point)),
    // Browsers measure a line by the font whose range has the space, and fetch that font for it.
    // Every style lists the same code points, as a repeated list compresses to almost nothing.
    range: (index ? points : [...SPACES, ...points]).map((point) => `U+${hex(point)}`).join(','),
  }));
  const taken = new Set(common.flat());
  const rare = codePoints.filter((point) => !taken.has(point));
  const runs = [
    // Apart, as a range from these to the icons would also claim every letter and symbol between.
    ...divide(rare.filter((point) => point < PRIVATE_USE)),
    ...divide(rare.filter((point) => point >= PRIVATE_USE)),
  ].map((run) => ({ codePoints: run, range: `U+${hex(run[0])}-${hex(run.at(-1))}` }));
  return [...listed, ...runs];
}

function divide(points) {
  const count = Math.ceil(points.length / ICONS_PER_SLICE);
  const size = Math.ceil(points.length / count);
  return Array.from({ length: count }, (_, at) => points.slice(at * size, (at + 1) * size));
}

function hex(point) {
  return point.toString(16);
}
