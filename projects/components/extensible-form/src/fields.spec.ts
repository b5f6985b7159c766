import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, Injector, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  ExtensibleFormComponent,
  FormProp,
  FormPropData,
  generateFormFromProps,
  provideExtensiblePage,
} from '@pergola/components/extensible';
import { provideAbpTesting } from '@pergola/core/testing';
import { ValidationModule } from '@pergola/theme-shared';
import { MultiSelectHarness, PasswordInputHarness } from '@pergola/theme-shared/testing';

@Component({
  imports: [ExtensibleFormComponent, ValidationModule],
  template: `<form [formGroup]="form"><abp-extensible-form /></form>`,
})
class Host {
  form = generateFormFromProps(new FormPropData(inject(Injector), { tags: [7], authorId: 1 }));
}

async function show(...formProps: FormProp[]) {
  const providers = [provideAbpTesting(), provideExtensiblePage('Sample', { formProps })];
  TestBed.configureTestingModule({ providers });
  const fixture = TestBed.createComponent(Host);
  await fixture.whenStable();
  const textsOf = (selector: string) =>
    [...document.querySelectorAll(selector)].map((it) => it.textContent.trim());
  return { fixture, textsOf, loader: TestbedHarnessEnvironment.loader(fixture) };
}

it('gathers a group at its first field, and hides a group with nothing to show', async () => {
  const visible = signal(true);
  const { fixture, textsOf } = await show(
    { type: 'string', name: 'street', group: { name: 'a' } },
    { type: 'string', name: 'note' },
    {
      type: 'string',
      name: 'town',
      group: { name: 'a', displayName: 'Address', className: 'col-6' },
    },
    { type: 'string', name: 'rare', group: { name: 'b', displayName: 'Rare' }, visible },
  );
  expect(textsOf('legend, label')).toEqual(['Address', 'street', 'town', 'note', 'Rare', 'rare']);
  expect(textsOf('fieldset.col-6 label')).toEqual(['street', 'town']);
  expect(Object.keys(fixture.componentInstance.form.value)).toContain('town');
  visible.set(false);
  await fixture.whenStable();
  expect(textsOf('legend')).toEqual(['Address']);
});

it('gives only a password input group the button that reveals it', async () => {
  const { fixture, loader } = await show(
    { type: 'password', name: 'plain' },
    { type: 'passwordinputgroup', name: 'grouped' },
  );
  const [plain, grouped] = await loader.getAllHarnesses(PasswordInputHarness);
  await plain.setValue('secret');
  await grouped.toggleReveal();
  await expect(plain.toggleReveal()).rejects.toThrow();
  expect([await plain.isRevealed(), await grouped.isRevealed()]).toEqual([false, true]);
  expect(fixture.componentInstance.form.value.plain).toBe('secret');
});

it('names stored values in lookups, and keeps check boxes for a multiselect', async () => {
  const options = () => [{ key: 'One', value: 1 }];
  const { fixture, loader, textsOf } = await show(
    { type: 'typeahead', name: 'authorId', options, valueLabel: () => 'Sample author' },
    { type: 'multiselect', name: 'few', options },
    {
      type: 'multitypeahead',
      name: 'tags',
      options,
      valueOptions: () => [{ key: 'Seven', value: 7 }],
    },
  );
  while (!(await loader.hasHarness(MultiSelectHarness))) await new Promise((go) => setTimeout(go));
  const tags = await loader.getHarness(MultiSelectHarness);
  await tags.search('');
  while (!(await tags.isOpen())) await new Promise((go) => setTimeout(go));
  await tags.toggle('One');
  expect(await tags.getChosen()).toEqual(['Seven', 'One']);
  expect(fixture.componentInstance.form.value.tags).toEqual([7, 1]);
  expect(document.querySelector('input')?.value).toBe('Sample author');
  expect(textsOf('label:has([type=checkbox])')).toEqual(['One']);
});

it('unticks a box whose value the app takes back at once', async () => {
  const options = () => [{ key: 'One', value: 1 }];
  const { fixture } = await show({ type: 'multiselect', name: 'few', options });
  const box = document.querySelector('input')!;
  box.click();
  fixture.componentInstance.form.reset();
  await fixture.whenStable();
  expect(box.checked).toBe(false);
});
