import { mapEnumToOptions } from '@pergola/core';

enum Mixed {
  High = 2,
  None = -1,
  Half = 0.5,
  Named = 'High',
}

it('lists the members of an enum, without its reverse entries', () => {
  expect(mapEnumToOptions(Mixed)).toEqual([
    { key: 'High', value: 2 },
    { key: 'None', value: -1 },
    { key: 'Half', value: 0.5 },
    { key: 'Named', value: 'High' },
  ]);
});
