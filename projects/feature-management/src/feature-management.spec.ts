import { TestBed } from '@angular/core/testing';
import { ConfigStateService } from '@pergola/core';
import { provideFeatureManagementConfig } from '@pergola/feature-management';
import { createRoutes } from '@pergola/setting-management';
import { Confirmation, ConfirmationService } from '@pergola/theme-shared';
import { AccountApp, field, openAccount, texts } from '../../account/spec-support/account-app';

const API = '/api/feature-management/features';
const toggle = { name: 'ToggleStringValueType' };
const numeric = { name: 'NUMERIC', properties: { MinValue: 1, MaxValue: 10 } };
const items = ['A4', 'Letter'].map((name) => ({
  value: name.toLowerCase(),
  displayText: { name },
}));
const features = [
  { name: 'Reports', value: 'False', valueType: toggle },
  { name: 'Export', parentName: 'Reports', value: 'false', valueType: toggle },
  {
    name: 'Limit',
    parentName: 'Export',
    value: '5',
    valueType: { name: 'FreeTextStringValueType', validator: numeric },
  },
  { name: 'Footer', value: null, valueType: { name: 'FreeTextStringValueType' } },
  {
    name: 'Paper',
    value: 'letter',
    valueType: { name: 'SelectionStringValueType', itemSource: { items } },
  },
].map((feature) => ({ ...feature, displayName: feature.name }));

async function open(answers: AccountApp['answers'] = {}) {
  const app = await openAccount('/settings', {
    currentUser: { id: 'ada' },
    grantedPolicies: ['FeatureManagement.ManageHostFeatures'],
    routes: [{ path: 'settings', children: createRoutes() }],
    providers: [provideFeatureManagementConfig()],
    answers: {
      [`GET ${API}`]: { groups: [{ name: 'g', displayName: 'Shop', features }] },
      ...answers,
    },
  });
  await app.submit({}, 'Change the host’s features');
  await app.settle();
  return app;
}

it("saves only the host's changes, and loads the configuration again", async () => {
  const app = await open();
  const reloads = jest.spyOn(TestBed.inject(ConfigStateService), 'refreshAppState');
  expect(texts('option:checked')).toEqual(['Letter']);
  Object.assign(field('Paper'), { selectedIndex: 0 }).dispatchEvent(new Event('change'));
  await app.submit({ Footer: '<b>Sample</b>' }, 'Save');
  expect(app.bodies(`PUT ${API}`)).toEqual([
    {
      features: [
        { name: 'Footer', value: '<b>Sample</b>' },
        { name: 'Paper', value: 'a4' },
      ],
    },
  ]);
  expect([app.queries(`PUT ${API}`), reloads.mock.calls.length]).toEqual([['providerName=T'], 1]);
});

it('switches parents on with a child, and children off with a parent', async () => {
  const app = await open();
  const state = () => [field('Reports').checked, field('Export').checked, !field('Limit').disabled];
  expect(state()).toEqual([false, false, false]);
  field('Export').click();
  await app.settle();
  expect(state()).toEqual([true, true, true]);
  field('Reports').click();
  await app.settle();
  expect(state()).toEqual([false, false, false]);
});

it("holds back a number beyond its feature's limits, and keeps the input after a failure", async () => {
  const app = await open({ [`PUT ${API}`]: 500 });
  field('Export').click();
  await app.submit({ Limit: '11' }, 'Save');
  expect(app.bodies(`PUT ${API}`)).toEqual([]);
  await app.submit({ Limit: '10' }, 'Save');
  expect(app.bodies(`PUT ${API}`)).toMatchObject([
    { features: [{ value: 'true' }, { value: 'true' }, { name: 'Limit', value: '10' }] },
  ]);
  expect(field('Limit').value).toBe('10');
});

it.each([
  [Confirmation.Status.confirm, 1],
  [Confirmation.Status.reject, 0],
])('asks before a reset, and on %s sends %d', async (answer, count) => {
  const app = await open();
  await app.submit({}, 'Reset to defaults');
  TestBed.inject(ConfirmationService).clear(answer);
  await app.settle();
  expect(app.queries(`DELETE ${API}`)).toHaveLength(count);
});

it('says so where there are no features', async () => {
  await open({ [`GET ${API}`]: { groups: [] } });
  expect(texts('[role=dialog] p')).toEqual(['This app has no features to set.']);
});

it('saves other features beside a number whose stored value is no number', async () => {
  const stale = { ...features[2], parentName: null, value: 'unlimited' };
  const groups = [{ name: 'g', displayName: 'Shop', features: [stale, features[3]] }];
  const app = await open({ [`GET ${API}`]: { groups } });
  await app.submit({ Footer: 'Sample' }, 'Save');
  expect(app.bodies(`PUT ${API}`)).toEqual([{ features: [{ name: 'Footer', value: 'Sample' }] }]);
});
