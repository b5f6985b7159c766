import { Tree } from '@angular-devkit/schematics';
import fc from 'fast-check';
import ts from 'typescript';
import { decode } from './encoding';
import { JsonFile } from './json-file';
import { insertItem, removeItem } from './lists';
import { findAll, literal, parse, parseText } from './syntax';
import { readText } from './text-file';

const options = { seed: 4, numRuns: 400 };

const gap = fc
  .array(fc.constantFrom(' ', '\t', '\n', '\n  ', '/* a, ] */', '// b, }\n'), { maxLength: 3 })
  .map((parts) => parts.join(''));

/** Items in brackets, with any blanks and comments between them. */
const list = (open: string, item: (index: number) => string, close: string) =>
  fc
    .record({
      gaps: fc.array(fc.tuple(gap, gap), { maxLength: 4 }),
      last: gap,
      trailing: fc.boolean(),
      crlf: fc.boolean(),
    })
    .map(({ gaps, last, trailing, crlf }) => {
      const items = gaps.map(([before, after], index) => before + item(index) + after);
      const text = `\n${open}${items.join(',')}${trailing && items.length ? ',' : ''}${last}${close}\n`;
      return { text: crlf ? text.replaceAll('\n', '\r\n') : text, length: items.length, crlf };
    });

function treeWith(path: string, text: string): Tree {
  const tree = Tree.empty();
  tree.create(path, text);
  return tree;
}

function expectSameLayout(before: { text: string; crlf: boolean }, after: string): void {
  const comments = (text: string) => text.match(/\/\* a, \] \*\/|\/\/ b, \}/g);
  expect(comments(after)).toEqual(comments(before.text));
  expect(after).not.toMatch(before.crlf ? /(?<!\r)\n/ : /\r/);
}

describe('an array in any layout', () => {
  const arrays = list('x = [', (index) => `i${index}`, '];');
  const arrayIn = (tree: Tree) => findAll(parse(tree, 'a.ts'), ts.isArrayLiteralExpression)[0];
  const itemsIn = (tree: Tree) => arrayIn(tree).elements.map((item) => item.getText());

  it('takes an item at any position, and keeps its comments and line endings', () => {
    const property = fc.property(arrays, fc.nat(), (array, random) => {
      const tree = treeWith('a.ts', array.text);
      const index = random % (array.length + 1);
      const expected = itemsIn(tree).toSpliced(index, 0, 'added');
      insertItem(tree, arrayIn(tree), 'added', index);
      expect(itemsIn(tree)).toEqual(expected);
      expectSameLayout(array, readText(tree, 'a.ts'));
    });
    fc.assert(property, options);
  });

  it('loses exactly the removed item', () => {
    const property = fc.property(arrays, fc.nat(), (array, random) => {
      fc.pre(array.length > 0);
      const tree = treeWith('a.ts', array.text);
      const index = random % array.length;
      const expected = itemsIn(tree).toSpliced(index, 1);
      removeItem(tree, arrayIn(tree).elements[index]);
      expect(itemsIn(tree)).toEqual(expected);
      expectSameLayout(array, readText(tree, 'a.ts'));
    });
    fc.assert(property, options);
  });
});

describe('a JSON file', () => {
  it('takes any key and value, and keeps the rest', () => {
    const objects = list('{', (index) => `"k${index}": ${index}`, '}');
    const text = fc.string({ unit: 'binary' });
    const property = fc.property(objects, text, text, (object, key, value) => {
      const tree = treeWith('a.json', object.text);
      const file = new JsonFile(tree, 'a.json');
      const before = file.read<object>();
      file.set(['new', `.${key}`], [value]);
      expect(file.read()).toEqual({ ...before, new: { [`.${key}`]: [value] } });
      expectSameLayout(object, readText(tree, 'a.json'));
      file.remove(['new']);
      expect(file.read()).toEqual(before);
    });
    fc.assert(property, options);
  });

  it('keeps its indentation, its order, and each comment beside its line', () => {
    const tree = treeWith('a.json', '{\n\t"a": 1, // first\n\t"c": 3 // last\n}\n');
    new JsonFile(tree, 'a.json').set(['b', 'x'], 2);
    new JsonFile(tree, 'a.json').set(['d'], 4);
    expect(readText(tree, 'a.json')).toBe(
      '{\n\t"a": 1, // first\n\t"b": {\n\t\t"x": 2\n\t},\n\t"c": 3, // last\n\t"d": 4\n}\n',
    );
  });
});

it('encodes any bytes back to themselves', () => {
  const marks = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  const property = fc.property(marks, fc.uint8Array(), (mark, content) => {
    const bytes = Buffer.from([...mark, ...content]);
    const { text, encode } = decode(bytes);
    expect(encode(text)).toEqual(bytes);
  });
  fc.assert(property, options);
});

it('writes any text as a literal of that text', () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...'\'"`\\\n${}'), fc.string({ unit: 'binary', maxLength: 1 })),
  });
  const property = fc.property(text, fc.constantFrom("'", '"'), (value, quote) => {
    const literals = findAll(
      parseText('a.ts', `x = ${literal(value, quote)};`),
      ts.isStringLiteral,
    );
    expect(literals.map((node) => node.text)).toEqual([value]);
  });
  fc.assert(property, options);
});
