import { TestBed } from '@angular/core/testing';
import { TableColumnsHarness } from '@pergola/components/testing';
import { LocalizationService } from '@pergola/core';
import { ParcelServer, showParcels } from '../../spec-support/parcels-page';

it('keeps each value beside its heading when the columns or their texts change', async () => {
  const { table, loader } = await showParcels(
    '<abp-extensible-table cards adjustableColumns [list]="list" />',
    new ParcelServer(1),
    {
      entityProps: [
        { type: 'string', name: 'name', displayName: 'Shop::Name' },
        { type: 'number', name: 'id', displayName: 'Number' },
      ],
    },
  );
  expect(await table.getCardLabels()).toEqual(['Name', 'Number']);
  await (await loader.getHarness(TableColumnsHarness)).move('Number', -1);
  expect(await table.getCardLabels()).toEqual(['Number', 'Name']);
  TestBed.inject(LocalizationService).addLocalization([
    { culture: 'en', resources: [{ resourceName: 'Shop', texts: { Name: 'Label' } }] },
  ]);
  expect(await table.getCardLabels()).toEqual(['Number', 'Label']);
});
