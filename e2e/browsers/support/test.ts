import { test as base, expect } from '@playwright/test';
import { apps } from '../../support/apps';
import { Driver } from './driver';
import { startFirefox } from './firefox';
import { Programs } from './programs';
import { Tab } from './tab';
import { EMPTY_PAGE, WatchedSite } from './watched-site';
import { startWebKit } from './webkit';

interface Fixtures {
  theme: 'sidebar' | 'basic';
  /** Whether the flow starts with a session of the administrator. */
  signedIn: boolean;
  tab: Tab;
}

/** Runs in the page, so that the browser gets the cookie. */
async function signInAsAdmin() {
  const { items } = await (await fetch('/api/app/sample-accounts')).json();
  const { password } = items.find(({ userName }) => userName === 'admin');
  const response = await fetch('/api/account/login', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ userNameOrEmailAddress: 'admin', password }),
  });
  return response.json();
}

export const test = base.extend<Fixtures, { driver: Driver }>({
  theme: ['sidebar', { option: true }],
  signedIn: [true, { option: true }],
  driver: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures' names from it.
    async ({}, use, { project }) => {
      const running = new Programs();
      try {
        await use(await (project.name === 'firefox' ? startFirefox : startWebKit)(running));
      } finally {
        await running.stop();
      }
    },
    { scope: 'worker' },
  ],
  /** Has an origin of its own, so nothing is stored yet. An error of the page fails the flow. */
  tab: async ({ driver, theme, signedIn }, use, info) => {
    const site = new WatchedSite(apps.demo);
    await site.start();
    const tab = new Tab(driver, site);
    await driver.navigate(site.origin + EMPTY_PAGE);
    await driver.deleteCookies();
    await tab.run((name) => localStorage.setItem('sampleTheme', name), theme);
    if (signedIn) expect(await tab.run(signInAsAdmin)).toMatchObject({ result: 1 });
    await tab.resize(1280, 800);

    await use(tab);
    if (info.errors.length) await tab.shoot('failure');
    const errors = await tab.takeErrors();
    await driver.navigate('about:blank');
    site.stop();
    expect(errors).toEqual([]);
  },
});

export { expect };

/** Matches a text that has `part` in it. */
export const containing = (part: string) => expect.stringContaining(part);
