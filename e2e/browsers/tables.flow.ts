import { Key } from 'selenium-webdriver';
import { button, field, named } from './support/tab';
import { containing, expect, test } from './support/test';

const ROWS = 'datatable-body-row';
const header = (name: string) => named('[role=columnheader]', name);
const parcel = (number: number) => `Sample parcel ${String(number).padStart(6, '0')}`;
const cell = (number: number) => named('[role=cell]', parcel(number));
const tick = (number: number) => field(`Select ${parcel(number)}`);

test('a table pages and sorts', async ({ tab }) => {
  await tab.open('/orders');
  await tab.expectTexts(ROWS).toHaveLength(10);
  const [first] = await tab.states(ROWS);
  await tab.click(button('Page 2'));
  await tab.expect('.abp-table-range').toMatchObject({ text: containing('11–20') });
  await tab.expectTexts(ROWS).not.toContain(first.text);

  const totals = async () =>
    (await tab.states(ROWS)).map(({ text }) =>
      Number(/€([\d,.]+)/.exec(text)![1].replace(',', '')),
    );
  for (const [order, sign] of Object.entries({ ascending: 1, descending: -1 })) {
    await tab.click(named('[role=columnheader] span', 'Total'));
    await tab.expect(header('Total')).toMatchObject({ attributes: { 'aria-sort': order } });
    await expect(async () => {
      const shown = await totals();
      expect(shown).toHaveLength(10);
      expect(shown).toEqual(shown.toSorted((a, b) => sign * (a - b)));
    }).toPass({ timeout: 20_000 });
  }
  await tab.shoot('table');
});

test('the grid filters by a choice and by a range', async ({ tab }) => {
  await tab.open('/orders');
  await tab.click(button('Filter'));
  await tab.click(named('abp-table-filters button', 'Product'));
  await tab.click(named('abp-filter-choices label', 'Sample lantern'));
  await tab.expect('abp-table-filters .abp-popup').toMatchObject({ isInView: true });
  await tab.shoot('filter');
  await tab.click(button('Apply'));
  await tab.expectTexts(ROWS).toEqual(Array(10).fill(containing('Sample lantern')));

  await tab.click(button('Filter'));
  await tab.click(named('abp-table-filters button', 'Total'));
  await tab.fill(field('From'), '99999');
  await tab.press(Key.RETURN);
  await tab.expectTexts('[role=cell]').toEqual(['Nothing to show']);
  await tab.click(button('Remove the filter Total'));
  await tab.expectTexts(ROWS).toHaveLength(10);
});

test('a range of rows is selected, and a bulk action runs on it', async ({ tab }) => {
  await tab.open('/gallery/tables/large');
  await tab.click(tick(2));
  await tab.click(tick(5), Key.SHIFT);
  await tab.expectTexts(`${ROWS} :checked`).toHaveLength(4);
  expect(await tab.run(() => String(getSelection()))).toBe('');
  await tab.click(button('Mark as delivered'));
  await tab.expectTexts('[role=status]').toContainEqual(containing('3 of 4 done. 1 failed.'));
  await tab.shoot('selection');
});

test('a virtual list scrolls by wheel and by keyboard, to its 100,000th row', async ({ tab }) => {
  await tab.open('/gallery/tables/large');
  await tab.turnWheel(cell(3), 1500);
  await tab.expect(cell(3)).toBeUndefined();
  await tab.expect('[aria-busy=true]').toBeUndefined();

  await tab.click(`${ROWS} [role=cell]:last-child`);
  await tab.press(Key.END);
  await tab.expect(cell(100_000)).toMatchObject({ isInView: true });
  expect((await tab.states(ROWS)).length).toBeLessThan(50);
  await tab.shoot('end');
  await tab.press(Key.HOME);
  await tab.expect(cell(1)).toMatchObject({ isInView: true });
});

test("a cell's popups show beside what opens them, with Popper and without", async ({ tab }) => {
  const expectBeside = (opener: string, popup: string) =>
    expect(async () => {
      const [{ box: from }] = await tab.states(opener);
      const [{ box, isInView }] = await tab.states(popup);
      const across = Math.max(box.left - from.right, from.left - box.right);
      const down = Math.max(box.top - from.bottom, from.top - box.bottom);
      expect(Math.abs(Math.max(across, down)), popup).toBeLessThan(16);
      expect(isInView, popup).toBe(true);
    }).toPass({ timeout: 20_000 });

  await tab.open('/gallery/tables/wide');
  await tab.expectTexts(ROWS).not.toEqual([]);
  await tab.run(() => scrollTo({ top: 60, behavior: 'instant' }));
  for (const [name, opener, popup] of [
    ['popover', `${ROWS} .btn-link`, '.popover'],
    ['calendar', `${ROWS} [aria-label=Delivery]`, 'ngb-datepicker'],
    ['menu', `${ROWS} .dropdown-toggle`, '.dropdown-menu.show'],
  ]) {
    await tab.click(opener);
    await expectBeside(opener, popup);
    await tab.shoot(name);
    await tab.press(Key.ESCAPE);
    await tab.expect(popup).toBeUndefined();
  }

  await tab.run((css) => {
    const menu = document.querySelector(css)!;
    menu.removeAttribute('style');
    menu.classList.add('show');
  }, `${ROWS} .dropdown-menu`);
  await expectBeside(`${ROWS} .dropdown`, '.dropdown-menu.show');
});
