import { CSP_NONCE, Component, destroyPlatform } from '@angular/core';
import { BootstrapContext, bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { provideRouter } from '@angular/router';
import { PageComponent } from '@pergola/components/page';
import { DynamicLayoutComponent } from '@pergola/core';
import { provideBranding } from '@pergola/theme-shared/branding';
import { provideCommandPalette } from '@pergola/theme-shared/command-palette';
import { provideThemeSidebarConfig } from '@pergola/theme-sidebar';

// The real DOM emulation, unwrapped: Jest's conversion to CommonJS nests its default export.
jest.mock(
  '../../../node_modules/@angular/platform-server/third_party/domino/bundled-domino.mjs',
  () =>
    jest.requireActual(
      '../../../node_modules/@angular/platform-server/third_party/domino/bundled-domino.mjs',
    ).default,
);

@Component({ imports: [PageComponent], template: '<abp-page title="Orders" />' })
class Page {}

@Component({
  selector: 'abp-root',
  imports: [DynamicLayoutComponent],
  template: '<abp-dynamic-layout />',
})
class App {}

it('renders on the server with branding and the palette, and with no style that a CSP would block', async () => {
  destroyPlatform();
  const providers = [
    provideServerRendering(),
    provideRouter([{ path: 'orders', component: Page, data: { routes: { name: 'Orders' } } }]),
    { provide: CSP_NONCE, useValue: 'abc' },
    provideThemeSidebarConfig(),
    provideBranding(() => ({ color: 'teal', name: 'North' })),
    provideCommandPalette(),
  ];
  const bootstrap = (context: BootstrapContext) =>
    bootstrapApplication(App, { providers }, context);
  const html = await renderApplication(bootstrap, {
    document: '<abp-root></abp-root>',
    url: '/orders',
  });

  const page = new DOMParser().parseFromString(html, 'text/html');
  const text = (selector: string) => page.querySelector(selector)?.textContent?.trim();
  expect(text('abp-logo')).toBe('North');
  expect(text('abp-routes [aria-current=page]')).toBe('Orders');
  expect(text('header abp-breadcrumb [aria-current=page]')).toBe('Orders');
  expect(text('abp-command-palette-button')).toBe('Quick search');
  expect(text('style#abp-branding')).toContain('#008080');
  expect([...page.querySelectorAll('[style], style:not([nonce=abc])')]).toEqual([]);
});
