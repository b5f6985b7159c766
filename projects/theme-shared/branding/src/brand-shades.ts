import { colord, extend } from 'colord';
import a11y from 'colord/plugins/a11y';
import names from 'colord/plugins/names';
import oklch from 'colord/plugins/oklch';
import { refuse } from './branding';

/** WCAG AA for text, with room for the rounding of colours that are mixed from these. */
const CONTRAST = 4.55;
/** The least favourable ground that a theme puts text on: its subtle shade of black, or of white. */
const GROUND = { light: '#e5e5e5', dark: '#30363f' };
const WHITE = '#ffffff';
const BLACK = '#000000';

/** The brand's tokens in one colour mode, by their names without `--abp-`. */
export type Shades = Record<'primary' | 'on-primary' | 'primary-hover' | 'link' | 'focus', string>;

/** Derives each mode's shades. In light mode the fill is the brand colour itself. */
export function brandShades(color: unknown): Record<'light' | 'dark', Shades> {
  // Here and not at module level, which would be a side effect. Repeating it does nothing.
  extend([a11y, names, oklch]);
  const brand = parse(color);
  const onDark = readableOn(GROUND.dark, brand, 1);
  return {
    light: shades(brand, readableOn(GROUND.light, brand, -1), -1),
    dark: shades(onDark, onDark, 1),
  };
}

function parse(color: unknown): string {
  const parsed = colord(typeof color === 'string' ? color.trim() : '');
  if (!parsed.isValid())
    refuse('color', color, 'Use hex, rgb(), hsl(), oklch() or a CSS colour name.');
  if (parsed.alpha() < 1)
    refuse('color', color, 'It must be opaque, or no contrast can be assured.');
  return parsed.alpha(1).toHex();
}

function shades(primary: string, link: string, direction: 1 | -1): Shades {
  const onPrimary = colord(primary).isReadable(WHITE) ? WHITE : BLACK;
  // The mode's own direction, unless that runs into black or white, or makes the label unreadable.
  const preferred = shift(primary, 0.06 * direction);
  const fits = colord(preferred).isReadable(onPrimary) && colord(preferred).contrast(primary) > 1.1;
  const hover = fits ? preferred : standOut(primary, onPrimary);
  return { primary, 'on-primary': onPrimary, 'primary-hover': hover, link, focus: link };
}

/** The nearest shade that differs visibly from `fill`, and on which `label` is still readable. */
function standOut(fill: string, label: string): string {
  for (let step = 0.06; step < 1; step += 0.02) {
    const found = [shift(fill, step), shift(fill, -step)].find(
      (shade) => colord(shade).isReadable(label) && colord(shade).contrast(fill) > 1.1,
    );
    if (found) return found;
  }
  return fill;
}

/** The nearest lighter or darker shade that is readable on `ground`. */
function readableOn(ground: string, color: string, direction: 1 | -1): string {
  for (let step = 0; step < 1; step += 0.01) {
    const shade = step ? shift(color, step * direction) : color;
    if (colord(shade).contrast(ground) >= CONTRAST) return shade;
  }
  return direction > 0 ? WHITE : BLACK;
}

/** Changes the perceived lightness. Chroma gives way where a screen has no such colour; hue stays. */
function shift(color: string, by: number): string {
  const { l, c, h } = colord(color).toOklch();
  const lightness = Math.min(1, Math.max(0, l + by));
  for (let chroma = c; chroma > 0; chroma -= 0.005) {
    const shade = colord({ l: lightness, c: chroma, h, ok: true });
    const shown = shade.toOklch();
    if (Math.abs(shown.l - lightness) < 0.003 && Math.abs(shown.c - chroma) < 0.003)
      return shade.toHex();
  }
  return colord({ l: lightness, c: 0, h, ok: true }).toHex();
}
