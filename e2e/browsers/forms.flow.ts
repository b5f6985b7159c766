import { Key } from 'selenium-webdriver';
import { button, field, named } from './support/tab';
import { containing, test } from './support/test';

const FOCUSED = { isFocused: true };

test('a modal form shows its messages, and saves', async ({ tab }) => {
  await tab.open('/gallery/dialogs');
  await tab.click(button('Write a note'));
  await tab.expect(field('Note')).toMatchObject(FOCUSED);
  await tab.click(button('Save'));
  await tab
    .expect(field('Note'))
    .toMatchObject({ ...FOCUSED, attributes: { 'aria-invalid': 'true' } });
  await tab.expectTexts('.modal [role=alert]').toEqual(['Fill in this field.']);
  await tab.shoot('messages');

  await tab.fill(field('Note'), 'Sample note');
  await tab.press(Key.RETURN);
  await tab.expect('.modal').toBeUndefined();
  await tab.expect(button('Write a note')).toMatchObject(FOCUSED);
});

test('a modal asks before it drops unsaved changes', async ({ tab }) => {
  await tab.open('/orders');
  await tab.click(button('New order'));
  await tab.fill('.modal input', 'Unsaved');
  await tab.shoot('form');
  await tab.press(Key.ESCAPE);
  await tab.expect(button('Keep editing')).toMatchObject(FOCUSED);
  await tab.shoot('confirmation');
  await tab.press(Key.ESCAPE);
  await tab.expect('dialog').toBeUndefined();
  await tab.expect('.modal input').toMatchObject({ ...FOCUSED, value: 'Unsaved' });

  await tab.click(button('Cancel'));
  await tab.click(button('Discard'));
  await tab.expect('.modal').toBeUndefined();
  await tab.expect(button('New order')).toMatchObject(FOCUSED);
});

test('a toast shows and closes, and a confirmation gives its answer', async ({ tab }) => {
  await tab.open('/gallery/feedback');
  await tab.click(button('Sticky warning'));
  await tab.expect('abp-toast').toMatchObject({ text: containing('Only 3 left.'), isInView: true });
  await tab.shoot('toast');
  await tab.click('abp-toast button');
  await tab.expect('abp-toast').toBeUndefined();

  await tab.click(button('Delete…'));
  await tab.click(button('Yes'));
  await tab.expectTexts('app-toasts-example [role=status]').toEqual(['confirm']);
});

test('a date is typed, and picked from the calendar by keyboard and by mouse', async ({ tab }) => {
  const expectDay = (day: string) =>
    tab.expect('app-inputs-example pre').toMatchObject({ text: containing(`"day": "${day}"`) });
  await tab.open('/gallery/forms');
  await tab.fill(field('Day'), '7/4/2026');
  await expectDay('2026-07-04');

  await tab.click('app-inputs-example abp-date-input button');
  await tab.expect(button('Saturday, July 4, 2026')).toMatchObject(FOCUSED);
  await tab.expect('abp-calendar').toMatchObject({ isInView: true });
  await tab.expect('abp-calendar th').toMatchObject({ attributes: { abbr: 'Sunday' } });
  await tab.shoot('calendar');
  await tab.press(Key.PAGE_DOWN);
  await tab.expect(button('Tuesday, August 4, 2026')).toMatchObject(FOCUSED);
  await tab.press(Key.RETURN);
  await expectDay('2026-08-04');

  await tab.click('app-inputs-example abp-date-input button');
  await tab.click(button('Thursday, August 20, 2026'));
  await tab.expect(field('Day')).toMatchObject({ value: '8/20/2026' });
  await tab.expect('abp-calendar').toBeUndefined();
});

test('a lookup is searched, and an option is clicked', async ({ tab }) => {
  await tab.open('/gallery/forms');
  await tab.fill('#wood', 'ch');
  await tab.expectTexts('[role=option]').toEqual(['Chestnut', 'Larch']);
  await tab.shoot('lookup');
  await tab.click(named('[role=option]', 'Larch'));
  await tab.expect('#wood').toMatchObject({ ...FOCUSED, value: 'Larch' });
});
