import { randomBytes } from 'node:crypto';
import { button, expect, mainMenu } from '../support/test';
import { openFirstPage, test } from './support/scenario';
import { ANGULAR_21, TestApp, origin, schematicsTarball } from './support/test-app';

/** A page in the old style: a plain field, which only zone.js notices. */
const CLOCK_PAGE = `import { Component } from '@angular/core';
import { PageComponent } from '@pergola/components/page';

@Component({
  imports: [PageComponent],
  template: '<abp-page title="Clock"><button (click)="wait()">Wait</button><p>{{ state }}</p></abp-page>',
  styles: 'p { font-style: italic; }',
})
export class ClockPage {
  state = 'Idle';

  wait() {
    setTimeout(() => (this.state = 'Rang'));
  }
}
`;

const CLOCK_ROUTE = `{
  path: 'clock',
  loadComponent: () => import('./clock.page').then((m) => m.ClockPage),
  data: { routes: { name: 'Clock' } },
},`;

const policy = (nonce: string) =>
  [
    "default-src 'none'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'`,
    `style-src 'self' 'nonce-${nonce}'`,
    "font-src 'self'",
    "img-src 'self' data:",
    "base-uri 'self'",
  ].join('; ');

test('zone.js and NgModule, under a strict nonce CSP', async ({ shell, page }) => {
  // As in an app of some age: its ranges allow a newer patch of Angular than the one that is locked.
  const locked = { ...ANGULAR_21, framework: '21.2.20' };
  const app = await TestApp.create(shell, locked, '--standalone=false', '--zoneless=false');
  app.setAngular({ ...locked, framework: '^21.2.0' });
  await app.npx('ng', 'add', schematicsTarball(), '--skip-confirmation');
  await app.expectOneAngular();
  expect(app.read('package.json')).toMatch(/"@angular\/localize": "\^21\.2\.20"/);

  app.write('src/app/clock.page.ts', CLOCK_PAGE);
  app.edit('src/app/app-routing-module.ts', 'Routes = [', `Routes = [${CLOCK_ROUTE}`);
  app.edit('src/index.html', '<app-root>', '<app-root ngCspNonce="NONCE">');
  await app.build();

  await page.route(`${origin}/`, async (route) => {
    const nonce = randomBytes(16).toString('hex');
    const html = await (await route.fetch()).text();
    const headers = { 'content-type': 'text/html', 'content-security-policy': policy(nonce) };
    await route.fulfill({ headers, body: html.replaceAll('NONCE', nonce) });
  });
  await page.addInitScript(() => {
    const violations: string[] = [];
    Object.assign(window, { violations });
    document.addEventListener('securitypolicyviolation', (event) =>
      violations.push(event.effectiveDirective),
    );
  });

  await app.whileServed(async () => {
    await openFirstPage(page);
    await button(page, /Colou?r/).click();
    await button(page, 'Dark').click();
    await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');

    await mainMenu(page).getByRole('link', { name: 'Clock' }).click();
    await button(page, 'Wait').click();
    await expect(page.getByText('Rang')).toHaveCSS('font-style', 'italic');
    expect(await page.evaluate('violations')).toEqual([]);
  });
});
