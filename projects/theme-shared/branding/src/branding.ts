/** How an app, or one of its tenants, looks. What is left out or `null` stays as the theme has it. */
export interface Branding {
  /** An opaque colour: hex, `rgb()`, `hsl()`, `oklch()` or a CSS colour name. */
  color?: string | null;
  /** The corners of controls: a number of pixels, or a length in `px`, `rem` or `em`. */
  radius?: number | string | null;
  /** Scales the spacing, from 0.5 to 2. The default is 1. */
  density?: number | null;
  /** Font families, separated by commas. The app loads the fonts. */
  font?: string | null;
  /** Takes the place of the environment's `application.name`. */
  name?: string | null;
  /** Takes the place of the environment's `application.logoUrl`. */
  logoUrl?: string | null;
}

/** Refuses a value, and says what to use instead. */
export function refuse(option: keyof Branding, value: unknown, advice: string): never {
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw new Error(`Pergola: ${shown} is not a valid branding ${option}. ${advice}`);
}
