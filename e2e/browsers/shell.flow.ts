import { Key } from 'selenium-webdriver';
import { button, field, named } from './support/tab';
import { containing, expect, test } from './support/test';

const link = (name: string) => named('nav a', name);
const sidewaysScroll = () =>
  document.documentElement.scrollWidth - document.documentElement.clientWidth;

for (const theme of ['sidebar', 'basic'] as const) {
  test.describe(`${theme} theme`, () => {
    test.use({ theme });

    test('the menu works by mouse and by keyboard', async ({ tab }) => {
      await tab.open('/');
      await tab.click(button('Shell'));
      await tab.expect(link('Alerts')).toMatchObject({ isInView: true });
      await tab.shoot('menu');
      await tab.click(link('Alerts'));
      await tab.expectTexts('h1').toEqual(['Alerts']);
      await tab.expect('main').toMatchObject({ isFocused: true });

      await tab.click(button('Pages'));
      await tab.expect(link('Page parts')).toBeDefined();
      await tab.press(Key.TAB);
      await tab.expect(link('Page parts')).toMatchObject({ isFocused: true });
      await tab.press(Key.RETURN);
      await expect.poll(() => tab.run(() => location.pathname)).toBe('/pages/parts');
    });

    test('the menu works in a narrow window', async ({ tab }) => {
      await tab.resize(480, 800);
      await tab.open('/');
      await tab.click(button('Menu'));
      await tab.expect(link('Orders')).toMatchObject({ isInView: true });
      await tab.shoot('menu');
      await tab.click(link('Orders'));
      await tab.expectTexts('datatable-body-row').toHaveLength(10);
      await tab.expect(link('Orders')).toBeUndefined();
      expect(await tab.run(sidewaysScroll)).toBe(0);
      await tab.shoot('orders');
    });

    test('the language switches, also to right to left, and outlasts a reload', async ({ tab }) => {
      await tab.open('/orders');
      await tab.click('abp-color-mode button');
      await tab.click(button('Dark'));
      await tab.click('abp-languages button');
      await tab.click(button('Deutsch'));
      await tab.expectTexts('h1').toEqual(['Bestellungen']);
      await tab
        .expect('datatable-body-row')
        .toMatchObject({ text: expect.stringMatching(/,\d\d €/) });

      await tab.click('abp-languages button');
      await tab.click(button('العربية'));
      const arabic = { attributes: { lang: 'ar', dir: 'rtl', 'data-bs-theme': 'dark' } };
      await tab.expect('html').toMatchObject(arabic);
      await tab.open('/orders');
      await tab.expect('html').toMatchObject(arabic);
      await tab.expectTexts('datatable-body-row').toHaveLength(10);
      const [first, second] = await tab.states('[role=columnheader]');
      expect(first.box.left).toBeGreaterThan(second.box.left);

      await tab.click('abp-current-user button');
      await tab.expect('.abp-popup').toMatchObject({ isInView: true });
      expect(await tab.run(sidewaysScroll)).toBe(0);
      await tab.shoot('right-to-left');
    });
  });
}

test.describe('a visitor', () => {
  test.use({ signedIn: false });

  test('is told of a wrong password, signs in, and signs out', async ({ tab }) => {
    await tab.open('/orders');
    const password = await tab.run(async () => {
      const { items } = await (await fetch('/api/app/sample-accounts')).json();
      return items.find(({ userName }) => userName === 'admin').password as string;
    });
    await tab.fill(field('User name or email'), 'admin');
    await tab.fill(field('Password'), 'wrong');
    await tab.press(Key.RETURN);
    await tab.expectTexts('[role=alert]').toContain('That name and password did not work.');
    await tab.shoot('sign-in');

    await tab.fill(field('Password'), password);
    await tab.press(Key.RETURN);
    await tab.expectTexts('datatable-body-row').toHaveLength(10);
    await tab.expect('abp-current-user button').toMatchObject({ text: containing('admin') });
    await tab.click('abp-current-user button');
    await tab.click(button('Sign out'));
    await tab.expect(named('header a, header button', 'Sign in')).toBeDefined();
  });
});
