import { Shades, brandShades } from './brand-shades';
import { Branding, refuse } from './branding';

const OPTIONS = ['color', 'radius', 'density', 'font', 'name', 'logoUrl'];
const GENERIC_FAMILY =
  /^(serif|sans-serif|monospace|cursive|fantasy|math|system-ui|ui-(serif|sans-serif|monospace|rounded)|-apple-system)$/i;

/** Checks a branding, and gives the tokens that it sets. No value can leave its declaration. */
export function brandingTokens(branding: Branding): Record<string, string> {
  const unknown = Object.keys(branding).find((option) => !OPTIONS.includes(option));
  if (unknown)
    throw new Error(`Pergola: "${unknown}" is no branding option. Use ${OPTIONS.join(', ')}.`);
  for (const option of ['font', 'name', 'logoUrl'] as const) {
    if (typeof (branding[option] ?? '') !== 'string')
      refuse(option, branding[option], 'Use a string.');
  }

  const { color, radius, density, font } = branding;
  return {
    ...(color != null && colorTokens(color)),
    ...(radius != null && { '--abp-radius': toRadius(radius) }),
    ...(density != null && { '--abp-density': toDensity(density) }),
    ...(font != null && { '--abp-font': toFamilies(font) }),
  };
}

function colorTokens(color: string): Record<string, string> {
  const { light, dark } = brandShades(color);
  const names = Object.keys(light) as (keyof Shades)[];
  return Object.fromEntries(
    names.map((name) => [`--abp-${name}`, `light-dark(${light[name]}, ${dark[name]})`]),
  );
}

function toRadius(radius: number | string): string {
  // A bare 0 gets a unit too, because themes calculate with the radius.
  const [, amount, unit = 'px'] = /^(\d+|\d*\.\d+)(px|rem|em)?$/.exec(String(radius).trim()) ?? [];
  return amount
    ? amount + unit
    : refuse('radius', radius, 'Use pixels, such as 8, or a length such as "0.5rem".');
}

function toDensity(density: number): string {
  const valid = typeof density === 'number' && density >= 0.5 && density <= 2;
  return valid ? String(density) : refuse('density', density, 'Use a number from 0.5 to 2.');
}

function toFamilies(font: string): string {
  const families = (font.match(/\s*"[^"]*"|\s*'[^']*'|[^,]+/g) ?? [])
    .map((family) => family.trim())
    .filter(Boolean)
    .map((family) => (GENERIC_FAMILY.test(family) ? family : quote(family)));
  if (!families.length) refuse('font', font, 'Name at least one font family.');
  // Without a generic family, a font that fails to load would give way to the browser's serif.
  if (!families.some((family) => GENERIC_FAMILY.test(family)))
    families.push('system-ui', 'sans-serif');
  return families.join(', ');
}

function quote(family: string): string {
  const name = family.replace(/^(["'])(.*)\1$/s, '$2');
  return `"${name.replace(/[^\p{L}\p{N} _-]/gu, (sign) => `\\${sign.codePointAt(0)?.toString(16)} `)}"`;
}
