import { Component, destroyPlatform } from '@angular/core';
import { BootstrapContext, bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { provideRouter } from '@angular/router';
import { DynamicLayoutComponent, authGuard, provideAbpCore, withOptions } from '@pergola/core';
import { provideAbpOAuth } from '@pergola/oauth';

// The real DOM emulation, unwrapped: Jest's conversion to CommonJS nests its default export.
jest.mock(
  '../../../node_modules/@angular/platform-server/third_party/domino/bundled-domino.mjs',
  () =>
    jest.requireActual(
      '../../../node_modules/@angular/platform-server/third_party/domino/bundled-domino.mjs',
    ).default,
);

@Component({ selector: 'abp-page', template: 'The page' })
class Page {}

@Component({
  selector: 'abp-root',
  imports: [DynamicLayoutComponent],
  template: '<abp-dynamic-layout />',
})
class App {}

it.each([
  ['/?code=c&state=s', true],
  ['/private', false],
])('renders %s on the server as for a visitor', async (url, shown) => {
  destroyPlatform();
  const logged = jest.spyOn(console, 'error');
  const oAuthConfig = { issuer: 'https://id.example.com', clientId: 'app', responseType: 'code' };
  const providers = [
    provideServerRendering(),
    provideRouter([
      { path: '', component: Page },
      { path: 'private', component: Page, canActivate: [authGuard] },
    ]),
    provideAbpCore(withOptions({ environment: { oAuthConfig } })),
    provideAbpOAuth(),
  ];
  const bootstrap = (context: BootstrapContext) =>
    bootstrapApplication(App, { providers }, context);
  const html = await renderApplication(bootstrap, { document: '<abp-root></abp-root>', url });
  expect(html.includes('The page')).toBe(shown);
  expect(logged).not.toHaveBeenCalled();
});
