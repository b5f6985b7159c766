import { Locator, Page } from '@playwright/test';
import { dialog, rowAction } from './support/lists';
import { samplePages, startVisits } from './support/sample-pages';
import { button, expect, inEachTheme, test } from './support/test';

const TEXT_BOXES =
  'textarea, input:is(:not([type]), [type=text], [type=search]):not([readonly]):enabled';
/** Their boxes are ng-bootstrap's own, and how those take keys is not Pergola's to change. */
const WIDGET_PAGES = ['/gallery/ng-bootstrap', '/gallery/tables/wide'];
/** Longer than any search waits for the typing to pause. */
const PAUSE_MS = 450;

/** Types into the focused box as an input method does, through Chromium's own composition. */
async function inputMethod(page: Page) {
  const session = await page.context().newCDPSession(page);
  return {
    compose: (text: string) =>
      session.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    confirm: (text: string) => session.send('Input.insertText', { text }),
    /** A key that the input method has taken still reaches the page, with the code 229. */
    press: (key: string) =>
      session.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key,
        code: key,
        windowsVirtualKeyCode: 229,
      }),
  };
}

/** What would change if a key or unconfirmed text were acted on. */
const stateOf = (page: Page) =>
  page.evaluate(() => ({
    url: location.href,
    text: document.body.innerText,
    open: document.querySelectorAll('[aria-expanded=true], dialog, [aria-modal=true]').length,
    option: document.activeElement?.getAttribute('aria-activedescendant'),
  }));

/** A list may load with no request to wait for, and a virtual one does so in several rounds. */
async function waitForLists(page: Page) {
  const isSettled = async () => {
    const before = await stateOf(page);
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
    expect(await stateOf(page)).toEqual(before);
  };
  await expect(isSettled).toPass({ timeout: 20_000 });
}

/** Composes in a box and presses the keys that choose a word. Nothing but its text may change. */
async function expectLeftAlone(box: Locator) {
  const page = box.page();
  const name = `${page.url()} ${await box.evaluate((element) => element.outerHTML.slice(0, 120))}`;
  const method = await inputMethod(page);
  await box.focus();
  await waitForLists(page);
  const before = await stateOf(page);
  await method.compose('ni');
  for (const key of ['ArrowDown', 'ArrowUp', 'Enter', 'Escape']) await method.press(key);
  await page.waitForTimeout(PAUSE_MS);

  expect.soft(await stateOf(page), name).toEqual(before);
  await expect(box, name).toBeFocused();
  expect.soft(await box.inputValue(), name).toContain('ni');
  await method.compose('');
  // Even cancelled text counts as an edit, which may show a message or start a search.
  await page.waitForTimeout(PAUSE_MS);
}

async function expectAllLeftAlone(scope: Locator): Promise<number> {
  const boxes = await scope.locator(TEXT_BOXES).filter({ visible: true }).all();
  // A table repeats its boxes in every row, and the first stands for the others.
  const names = new Set<string>();
  for (const box of boxes) {
    const name = (await box.ariaSnapshot()).split(':')[0];
    if (!names.has(name)) await expectLeftAlone(box);
    names.add(name);
  }
  return names.size;
}

for (const area of ['account', 'identity', 'gallery'] as const) {
  test(`the text boxes of the ${area} pages leave an input method alone`, async ({ page }) => {
    const visit = await startVisits(page);
    let count = 0;
    for (const path of samplePages[area].filter((path) => !WIDGET_PAGES.includes(path))) {
      await visit(path);
      count += await expectAllLeftAlone(page.locator('main'));
    }
    expect(count).toBeGreaterThan(3);
  });
}

const overlays: Record<string, (page: Page) => Promise<unknown>> = {
  'a modal': async (page) => {
    await page.goto('/gallery/dialogs');
    await button(page, 'Write a note').click();
  },
  'an extensible form': async (page) => {
    await page.goto('/identity/users');
    await button(page, 'New user').click();
  },
  'the permission dialog': async (page) => {
    await page.goto('/identity/roles');
    await rowAction(page, 'admin', 'Permissions');
    await expect(dialog(page).getByRole('checkbox').first()).toBeVisible();
  },
  'the command palette': async (page) => {
    await page.goto('/gallery/feedback');
    await expect(page.locator('h1')).toBeVisible();
    await page.keyboard.press('Control+k');
  },
};

for (const [name, open] of Object.entries(overlays)) {
  test(`${name} leaves an input method alone`, async ({ page }) => {
    await open(page);
    await expect(dialog(page).locator(TEXT_BOXES).first()).toBeVisible();
    await expectAllLeftAlone(dialog(page));
    await expect(dialog(page)).toBeVisible();
  });
}

test('an open lookup and an open calendar leave it alone', async ({ page }) => {
  await page.goto('/gallery/forms');
  const wood = page.getByRole('combobox', { name: 'Wood' });
  await wood.click();
  await expect(page.getByRole('listbox')).toBeVisible();
  await expectLeftAlone(wood);

  await page.locator('abp-date-input button').first().click();
  await expect(page.getByRole('grid')).toBeVisible();
  await expectLeftAlone(page.getByRole('textbox', { name: 'Day' }));
});

test('confirmed text is read', async ({ page }) => {
  await page.goto('/gallery/forms');
  const method = await inputMethod(page);
  await page.getByLabel('Amount').fill('');
  await method.compose('10.');
  await method.confirm('10。5');
  await expect(page.locator('app-inputs-example pre')).toContainText('"amount": 10.5');

  await page.getByRole('combobox', { name: 'Wood' }).focus();
  await method.compose('o');
  await method.confirm('Oak');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText(['Oak']);
});

inEachTheme(() => {
  test("a phone's open menu leaves it alone", async ({ page }) => {
    await page.setViewportSize({ width: 400, height: 800 });
    await page.goto('/shell/nav-items');
    await button(page, 'Menu').click();
    await page.waitForTimeout(PAUSE_MS);
    // An app's own box, as a replaced part of the menu would have.
    await page
      .getByRole('navigation', { name: 'Main menu' })
      .evaluate((menu) =>
        menu.prepend(Object.assign(document.createElement('input'), { id: 'own' })),
      );
    await expectLeftAlone(page.locator('#own'));
  });
});
