import { LinkedList } from '@pergola/core';
import fc from 'fast-check';

function listOf<T>(...values: T[]) {
  const list = new LinkedList<T>();
  list.addManyTail(values);
  return list;
}

type Args = { value: number; values: number[]; searched: number; at: number; count: number };
type Step = (list: LinkedList<number>, array: number[], args: Args) => [unknown, unknown];

const insert = (array: number[], at: number, values: number[]) => {
  array.splice(at, 0, ...values);
  return values;
};
const after = (array: number[], searched: number) =>
  array.includes(searched) ? array.indexOf(searched) + 1 : array.length;
const before = (array: number[], searched: number) => Math.max(array.indexOf(searched), 0);
const takeAt = (array: number[], at: number) =>
  array.at(at) === undefined ? [] : array.splice(at, 1);
const takeValue = (array: number[], searched: number) =>
  array.includes(searched) ? array.splice(array.indexOf(searched), 1) : [];
const takeAll = (array: number[], searched: number) =>
  array.filter((value) => value === searched).flatMap(() => takeValue(array, searched));

// Each step does one thing to the list and the same to an array, and gives both results.
const steps: Step[] = [
  (l, a, { value }) => [l.addHead(value), insert(a, 0, [value])],
  (l, a, { value }) => [l.addTail(value), insert(a, a.length, [value])],
  (l, a, { value, at }) => [l.addByIndex(value, at), insert(a, at, [value])],
  (l, a, { value, at }) => [l.add(value).byIndex(at), insert(a, at, [value])],
  (l, a, { value, searched: s }) => [l.addAfter(value, s), insert(a, after(a, s), [value])],
  (l, a, { value, searched: s }) => [l.addBefore(value, s), insert(a, before(a, s), [value])],
  (l, a, { values }) => [l.addManyHead(values), insert(a, 0, values)],
  (l, a, { values }) => [l.addManyTail(values), insert(a, a.length, values)],
  (l, a, { values, at }) => [l.addMany(values).byIndex(at), insert(a, at, values)],
  (l, a, { values, searched: s }) => [l.addManyAfter(values, s), insert(a, after(a, s), values)],
  (l, a, { values, searched: s }) => [l.addManyBefore(values, s), insert(a, before(a, s), values)],
  (l, a) => [l.drop().head(), a.splice(0, 1)],
  (l, a) => [l.drop().tail(), a.splice(-1, 1)],
  (l, a, { at }) => [l.drop().byIndex(at), takeAt(a, at)],
  (l, a, { searched }) => [l.drop().byValue(searched), takeValue(a, searched)],
  (l, a, { searched }) => [l.drop().byValueAll(searched), takeAll(a, searched)],
  (l, a, { count }) => [l.dropMany(count).head(), a.splice(0, count)],
  (l, a, { count }) => [l.dropMany(count).tail(), count > 0 ? a.splice(-count) : []],
  (l, a, { count, at }) => [l.dropMany(count).byIndex(at), a.splice(at, count)],
  (l, a, { at }) => [l.get(at), takeAt([...a], at)],
];

describe('LinkedList', () => {
  it('behaves as an array does under any sequence of operations', () => {
    const small = fc.nat(5);
    const args = fc.record({
      value: small,
      values: fc.array(small, { maxLength: 4 }),
      searched: small,
      at: fc.integer({ min: -12, max: 12 }),
      count: fc.integer({ min: -1, max: 5 }),
    });
    const run = fc.array(fc.tuple(fc.constantFrom(...steps), args), { size: 'medium' });
    const property = fc.property(run, (sequence) => {
      const [list, array] = [new LinkedList<number>(), [] as number[]];
      for (const [step, given] of sequence) {
        const [nodes, values] = step(list, array, given);
        const returned = [nodes ?? []].flat() as { value: number }[];
        const backwards = [];
        for (let node = list.tail; node; node = node.previous) backwards.unshift(node.value);

        expect([returned.map((node) => node.value), [...list], backwards]).toEqual([
          values,
          array,
          array,
        ]);
        expect([list.length, list.indexOf(given.searched)]).toEqual([
          array.length,
          array.indexOf(given.searched),
        ]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('finds any JSON value by a copy of it, and no other', () => {
    const property = fc.property(fc.jsonValue(), fc.jsonValue(), (a, b) => {
      const copy = (value: unknown) => JSON.parse(JSON.stringify(value));
      expect(listOf(copy(a)).indexOf(copy(a))).toBe(0);
      expect(listOf([copy(a)]).indexOf([copy(a), b])).toBe(-1);
    });
    fc.assert(property, { seed: 2 });
  });

  it('compares dates, sets and cyclic values by their content', () => {
    const cyclic = () => {
      const value: Record<string, unknown> = { id: 1 };
      return Object.assign(value, { self: value });
    };
    const list = listOf<unknown>(new Date(1), new Date(2), new Set([1]), [], {}, cyclic());
    const searched = [new Date(2), new Set([2]), new Set([1]), {}, cyclic()];
    expect(searched.map((value) => list.indexOf(value))).toEqual([1, -1, 2, 4, 5]);
  });

  it('searches with a comparer, and prints itself', () => {
    const list = listOf({ id: 1 }, { id: 2 });
    list.add({ id: 9 }).after(1, (item, id) => item.id === id);
    expect(list.toString()).toBe('{"id":1} <-> {"id":9} <-> {"id":2}');
    expect(list.toString((item) => item.id)).toBe('1 <-> 9 <-> 2');
    expect(list.find((node) => node.value.id > 1)?.next?.value).toEqual({ id: 2 });
    expect(list.findIndex((node) => node.value.id === 7)).toBe(-1);
  });

  it('visits every node even when the callback drops it', () => {
    const list = listOf('a', 'b', 'c');
    const seen: string[] = [];
    list.forEach((node, index, same) => seen.push(index + same.dropByValue(node.value)!.value));
    expect(seen).toEqual(['0a', '1b', '2c']);
  });
});
