import { Component } from '@angular/core';
import { FormControl, FormGroup } from '@angular/forms';
import {
  DateInputComponent,
  LookupInputComponent,
  MultiSelectComponent,
  NumberInputDirective,
  PasswordInputComponent,
  TimeInputComponent,
  ValidationModule,
} from '@pergola/theme-shared';
import { driveForm } from '../../spec-support/form-driver';

@Component({
  imports: [
    DateInputComponent,
    LookupInputComponent,
    MultiSelectComponent,
    NumberInputDirective,
    PasswordInputComponent,
    TimeInputComponent,
    ValidationModule,
  ],
  template: `
    <form [formGroup]="form">
      <abp-date-input withTime formControlName="moment" />
      <abp-time-input inputId="time" formControlName="time" />
      <abp-lookup-input formControlName="lookup" [search]="search" />
      <abp-password-input formControlName="password" />
      <input abpNumberInput formControlName="number" />
    </form>
    <abp-multi-select inputId="choices" />
  `,
})
class Host {
  search = () => [];
  form = new FormGroup({
    moment: new FormControl(),
    time: new FormControl(),
    lookup: new FormControl(),
    password: new FormControl(),
    number: new FormControl(),
  });
}

const fill = (box: HTMLInputElement, value: string, init: InputEventInit = {}) =>
  Object.assign(box, { value }).dispatchEvent(new InputEvent('input', init));

it('empties boxes that are filled in and reset between two renders', async () => {
  const { host, messages } = await driveForm(Host);
  const boxes = [...document.querySelectorAll<HTMLInputElement>('form input')];
  for (const box of boxes) fill(box, '1');
  host.form.reset();
  await messages();
  expect(boxes.map(({ value }) => value)).toEqual(['', '', '', '', '', '']);
});

it('empties a search that is typed and left between two renders', async () => {
  const { box, messages } = await driveForm(Host);
  fill(box('choices'), 'a');
  box('choices').dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
  await messages();
  expect(box('choices').value).toBe('');
});

it('leaves text that an input method has not confirmed', async () => {
  const { box, messages } = await driveForm(Host);
  fill(box('time'), 'xia', { isComposing: true });
  await messages();
  expect(box('time').value).toBe('xia');
});
