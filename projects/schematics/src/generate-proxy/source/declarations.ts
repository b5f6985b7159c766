import { Declaration, Type } from '../model/api';
import { RESERVED_WORDS, UniqueNames, toTypeName } from '../model/names';
import { fitsInterface, partsOf } from '../model/types';
import { SourceFile } from './source-file';
import { comment, literal } from './text';

type Members = NonNullable<Declaration['members']>;

/** The code of an interface, an alias or an enum. */
export function declarationSource(declaration: Declaration, file: SourceFile): string {
  const { type, members, parameters = [] } = declaration;
  if (members) return comment(declaration) + enumSource(declaration, members, file);

  // Compilers and linters excuse an unused parameter that starts with an underscore.
  const list = parameters.map((name) => (mentions(type, name) ? name : `_${name}`)).join(', ');
  const head = file.layout.of(declaration).name + (list && `<${list}>`);
  const parts = type.kind === 'intersection' ? type.members : [type];
  const own = parts.filter((part) => part.kind === 'object');
  if (!fitsInterface(type) || !own.length) {
    return `${comment(declaration)}export type ${head} = ${file.type(type, true)};`;
  }
  const bases = parts.filter((part) => part.kind !== 'object').map((part) => file.type(part));
  const body = file.members(
    own.flatMap(({ properties }) => properties),
    own.some(({ isOpen }) => isOpen),
  );
  const heritage = bases.length ? `extends ${[...new Set(bases)].join(', ')}` : '';
  return `${comment(declaration)}export interface ${head} ${heritage} ${body}`;
}

function enumSource(declaration: Declaration, members: Members, file: SourceFile): string {
  const { name } = file.layout.of(declaration);
  const toOptions = file.use('mapEnumToOptions', '@pergola/core');
  const options = `export const ${file.layout.optionsOf(declaration)} = ${toOptions}(${name});`;
  // TypeScript takes these two for numbers.
  const names = new UniqueNames(['NaN', 'Infinity']);
  const keys = members.map((member) => names.take(keyOf(member)));

  if (!declaration.isAnonymous && members.every(({ value }) => typeof value === 'number')) {
    const firsts = new Map<unknown, string>();
    const lines = members.map(({ value }, index) => {
      const initializer = firsts.get(value) ?? literal(value);
      if (!firsts.has(value)) firsts.set(value, keys[index]);
      return `${keys[index]} = ${initializer},`;
    });
    return `export enum ${name} {\n${lines.join('\n')}\n}\n\n${options}`;
  }
  // Unlike an enum of strings, this also takes the plain text, as a discriminator has it.
  const lines = members.map(({ value }, index) => `${keys[index]}: ${literal(value)},`);
  return `export const ${name} = {\n${lines.join('\n')}\n} as const;
    export type ${name} = (typeof ${name})[keyof typeof ${name}];\n\n${options}`;
}

function keyOf({ name, value }: Members[number]): string {
  if (/^[A-Za-z]\w{0,99}$/.test(name) && !RESERVED_WORDS.includes(name)) return name;
  const text = name || String(value).replace(/^-/, 'Minus ');
  const words = text === text.toUpperCase() ? text.toLowerCase() : text;
  return toTypeName(words, text ? 'Value' : 'Empty').replace(/^_/, 'Value');
}

function mentions(type: Type, parameter: string): boolean {
  if (type.kind === 'parameter') return type.name === parameter;
  return partsOf(type).some((part) => mentions(part, parameter));
}
