import { TestKey } from '@angular/cdk/testing';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, Type, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormsModule, Validators } from '@angular/forms';
import { FormField, form } from '@angular/forms/signals';
import { provideAbpTesting } from '@pergola/core/testing';
import { MultiSelectComponent, SelectOption, ValidationModule } from '@pergola/theme-shared';
import { MultiSelectHarness } from '@pergola/theme-shared/testing';

const options = ['İzmir', 'Köln', 'Kyoto', '::Rome'].map((key, value) => ({ key, value }));

@Component({
  imports: [MultiSelectComponent, ValidationModule],
  template: `<abp-multi-select [formControl]="control" [options]="options" [search]="search()" />`,
})
class Reactive {
  options = options;
  search = signal<(() => Promise<SelectOption[]>) | undefined>(undefined);
  control = new FormControl<unknown[]>([2], Validators.required);
  value = () => this.control.value;
}

@Component({
  imports: [FormsModule, MultiSelectComponent],
  template: `<abp-multi-select [(ngModel)]="value" [options]="options" />`,
})
class TemplateDriven {
  options = options;
  value = signal([2]);
}

@Component({
  imports: [FormField, MultiSelectComponent],
  template: `<abp-multi-select [formField]="field" [options]="options" />`,
})
class Signals {
  options = options;
  value = signal([2]);
  field = form(this.value);
}

async function show<T>(type: Type<T>) {
  TestBed.configureTestingModule({
    providers: [provideAbpTesting({ texts: { '::Rome': 'Roma' } })],
  });
  const fixture = TestBed.createComponent(type);
  const select = await TestbedHarnessEnvironment.loader(fixture).getHarness(MultiSelectHarness);
  return { host: fixture.componentInstance, select };
}

it.each<Type<{ value(): unknown }>>([Reactive, TemplateDriven, Signals])(
  'chooses and gives up options in %p',
  async (type) => {
    const { host, select } = await show(type);
    await select.toggle('Roma');
    await select.toggle('İzmir');
    await select.toggle('Kyoto');
    expect(await select.getChosen()).toEqual(['Roma', 'İzmir']);
    expect(host.value()).toEqual([3, 0]);
  },
);

it('searches without regard to case and accents, and works by keyboard', async () => {
  const { host, select } = await show(Reactive);
  await select.search('ızm');
  expect(await select.getOptions()).toEqual(['İzmir']);
  await select.search('KO');
  await select.press(TestKey.ENTER);
  expect([host.value(), await select.isOpen()]).toEqual([[2, 1], false]);
  await select.press(TestKey.DOWN_ARROW, TestKey.UP_ARROW, TestKey.ENTER, TestKey.ESCAPE);
  expect(await select.getChosen()).toEqual(['Kyoto', 'Köln', 'Roma']);
  await select.press(TestKey.BACKSPACE, TestKey.BACKSPACE, TestKey.BACKSPACE);
  expect(document.querySelector('.invalid-feedback')?.textContent).toContain('Fill in');
});

it('keeps a value that is not on offer, and changes nothing while disabled', async () => {
  const { host, select } = await show(Reactive);
  host.control.setValue(['gone']);
  await select.toggle('Köln');
  host.control.disable();
  await select.press(TestKey.BACKSPACE);
  expect(await select.getChosen()).toEqual(['gone', 'Köln']);
});

it('keeps the label of what a search has found', async () => {
  const { host, select } = await show(Reactive);
  host.search.set(async () => [{ key: 'A::B', value: 9 }]);
  await select.press(TestKey.DOWN_ARROW);
  while (!(await select.isOpen())) await new Promise((go) => setTimeout(go));
  await select.press(TestKey.ENTER, TestKey.ESCAPE);
  expect(await select.getChosen()).toEqual(['Kyoto', 'A::B']);
});

it('keeps its place in the list when each render gives it the options anew', async () => {
  @Component({
    imports: [FormsModule, MultiSelectComponent],
    template: `<abp-multi-select [(ngModel)]="value" [options]="options.slice()" />`,
  })
  class Host {
    options = options;
    value: number[] = [];
  }
  const { host, select } = await show(Host);
  for (const key of [TestKey.DOWN_ARROW, TestKey.DOWN_ARROW, TestKey.ENTER])
    await select.press(key);
  expect(host.value).toEqual([1]);
});

it('takes no match of an earlier search on Enter', async () => {
  const { host, select } = await show(Reactive);
  host.search.set(async () => [{ key: 'Earlier', value: 9 }]);
  await select.press(TestKey.DOWN_ARROW);
  while (!(await select.isOpen())) await new Promise((go) => setTimeout(go));
  host.search.set(() => new Promise(() => undefined));
  await select.search('Later');
  await select.press(TestKey.ENTER);
  expect(host.value()).toEqual([2]);
});
