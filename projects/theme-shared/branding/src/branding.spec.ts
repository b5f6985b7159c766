import { CSP_NONCE, ErrorHandler, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ConfigStateService, EnvironmentService } from '@pergola/core';
import { AbpTestingController, provideAbpTesting } from '@pergola/core/testing';
import { Branding, BrandingService, provideBranding } from '@pergola/theme-shared/branding';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import postcss from 'postcss';

function start(...providers: unknown[]) {
  const environment = { application: { name: 'Shop', baseUrl: '/shop' } };
  TestBed.configureTestingModule({
    providers: [provideAbpTesting({ options: { environment } }), providers],
  });
  return TestBed.inject(BrandingService);
}

function tokensOf(css: string) {
  const found: Record<string, string> = {};
  postcss
    .parse(css)
    .walkDecls(({ prop, value }) => void (found[prop.replace('--abp-', '')] = value));
  return found;
}

const styles = () => [...document.head.querySelectorAll('style')];
const css = () =>
  styles()
    .map((style) => style.textContent)
    .join('');
const tokens = () => tokensOf(css());

/** The channels of a `light-dark()` pair of hex colours in one mode. */
function channels(token: string, mode: number) {
  const hex = token.match(/#\w+/g)![mode].slice(1);
  return (hex.length === 3 ? [...hex].map((digit) => digit + digit) : hex.match(/../g)!).map(
    (pair) => parseInt(pair, 16),
  );
}

/** WCAG's formula, apart from the library that the product uses. */
function contrast(...colors: number[][]) {
  const [a, b] = colors.map((color) => {
    const [r, g, b] = color
      .map((v) => v / 255)
      .map((v) => (v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4));
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  });
  return Math.max(a / b, b / a);
}

describe('the brand colour', () => {
  const themes = ['theme-shared', 'theme-sidebar'].map((name) =>
    tokensOf(readFileSync(`projects/${name}/styles/tokens.css`, 'utf8')),
  );

  it("has AA shades on both themes' grounds in both modes, whatever it is", () => {
    const service = start();
    const byte = fc.integer({ min: 0, max: 255 });
    const extremes = [0, 119, 255].flatMap((r) =>
      [0, 119, 255].flatMap((g) => [0, 119, 255].map((b): [number[]] => [[r, g, b]])),
    );
    const property = fc.property(fc.array(byte, { minLength: 3, maxLength: 3 }), (rgb) => {
      service.update({ color: `rgb(${rgb.join(' ')})` });
      const brand = tokens();
      expect(channels(brand['primary'], 0)).toEqual(rgb);
      for (const mode of [0, 1]) {
        const [primary, label, hover, link, focus] = [
          'primary',
          'on-primary',
          'primary-hover',
          'link',
          'focus',
        ].map((name) => channels(brand[name], mode));
        const grounds = themes.flatMap((theme) => {
          const own = ['surface', 'surface-muted', 'background'].map((name) =>
            channels(theme[name], mode),
          );
          const subtle = own[0].map((value, at) => value * 0.9 + primary[at] * 0.1);
          return [...own, subtle];
        });
        const pairs = [
          [label, primary],
          [label, hover],
          ...grounds.flatMap((ground) => [
            [link, ground],
            [focus, ground],
          ]),
        ];
        expect(Math.min(...pairs.map((pair) => contrast(...pair)))).toBeGreaterThanOrEqual(4.5);
        expect(contrast(hover, primary)).toBeGreaterThan(1.1);
      }
    });
    fc.assert(property, { seed: 5, numRuns: 300, examples: extremes });
  });

  it.each([
    '#008080',
    ' TEAL ',
    'rgb(0, 128, 128)',
    'hsl(180 100% 25.1%)',
    'oklch(0.5431 0.09271 194.77)',
  ])('reads %j', (color) => {
    start(provideBranding({ color }));
    expect(tokens()['primary']).toMatch(/^light-dark\(#008080,/);
  });

  it('keeps its hue in the shade for text', () => {
    start(provideBranding({ color: 'yellow' }));
    const [red, green, blue] = channels(tokens()['link'], 0);
    expect(Math.abs(red - green)).toBeLessThan(5);
    expect(blue).toBeLessThan(green / 3);
  });
});

describe('BrandingService', () => {
  it.each<[unknown, string]>([
    [{ color: 'blurple' }, '"blurple" is not a valid branding color'],
    [{ color: '' }, 'branding color'],
    [{ color: '#12345' }, 'branding color'],
    [{ color: 'constructor' }, 'branding color'],
    [{ color: 'red; display: none' }, 'branding color'],
    [{ color: 0xff0000 }, 'branding color'],
    [{ color: 'transparent' }, 'opaque'],
    [{ color: '#ff000080' }, 'opaque'],
    [{ color: 'red', radius: -1 }, '-1 is not a valid branding radius'],
    [{ radius: '4px}' }, 'branding radius'],
    [{ density: NaN }, 'NaN is not a valid branding density'],
    [{ density: 3 }, 'from 0.5 to 2'],
    [{ font: ' , ' }, 'at least one font family'],
    [{ name: 7 }, 'Use a string'],
    [{ colour: 'red' }, '"colour" is no branding option'],
    ['red', 'a branding is an object'],
  ])('refuses %j, and changes nothing', (changes, message) => {
    const service = start(provideBranding({ color: 'teal' }));
    const before = css();
    expect(() => service.update(changes as Branding)).toThrow(message);
    expect(css()).toBe(before);
    expect(service.branding()).toEqual({ color: 'teal' });
  });

  it('layers updates over what was provided, in one style with the nonce', () => {
    const service = start(provideBranding({ radius: 0, density: 0.8 }), {
      provide: CSP_NONCE,
      useValue: 'abc',
    });
    service.update({ font: 'Source Sans 3, "A, B"' });
    service.update({ density: null });
    expect(tokens()).toEqual({
      radius: '0px',
      font: '"Source Sans 3", "A\\2c  B", system-ui, sans-serif',
    });
    expect(styles().map((style) => style.nonce)).toEqual(['abc']);
    service.reset();
    expect(tokens()).toEqual({ radius: '0px', density: '0.8' });
  });

  it('keeps any font name inside its declaration', () => {
    const service = start();
    const piece = fc.constantFrom(
      '"',
      "'",
      '\\',
      ';',
      '}',
      '{',
      '</style>',
      '\n',
      '/*',
      ',',
      'url(',
      'a',
      '字',
    );
    const property = fc.property(fc.array(piece), (pieces) => {
      service.update({ font: `${pieces.join('')}x` });
      expect(css()).toMatch(
        /^html:root\{--abp-font:("([\p{L} \d]|\\[\da-f]+ )*", )+system-ui, sans-serif\}$/u,
      );
    });
    fc.assert(property, { seed: 5 });
  });

  it("replaces the environment's name and logo, and gives them back", () => {
    const service = start();
    const application = () => TestBed.inject(EnvironmentService).getEnvironment().application;
    service.update({ name: 'North', logoUrl: 'north.svg' });
    service.update({ name: 'South' });
    expect(application()).toEqual({ name: 'South', logoUrl: 'north.svg', baseUrl: '/shop' });
    service.reset();
    expect(application()).toEqual({ name: 'Shop', baseUrl: '/shop' });
  });

  it("follows a tenant's settings, and drops the last tenant's look when they are faulty", async () => {
    const handleError = jest.fn();
    start(
      provideBranding(() => ({ color: inject(ConfigStateService).getSetting('Brand') })),
      { provide: ErrorHandler, useValue: { handleError } },
    );
    const use = async (Brand: string) => {
      await TestBed.inject(AbpTestingController).update({ settings: { Brand } });
      TestBed.tick();
    };
    await use('navy');
    expect(tokens()['primary']).toContain('#000080');
    await use('nvy');
    expect(tokens()).toEqual({});
    expect(handleError.mock.calls).toEqual([
      [expect.objectContaining({ message: expect.stringContaining('"nvy"') })],
    ]);
    await use('maroon');
    expect(tokens()['primary']).toContain('#800000');
  });
});
