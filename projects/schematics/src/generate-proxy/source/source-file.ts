import { posix } from 'node:path';
import { relativePath } from '../../files/text-file';
import { Property, Type } from '../model/api';
import { UniqueNames } from '../model/names';
import { partsOf } from '../model/types';
import { GLOBALS, Layout } from './layout';
import { comment, literal, propertyName } from './text';

/** A file that is being written. It imports what its code uses, under names that do not collide. */
export class SourceFile {
  private readonly names: UniqueNames;
  private readonly imports = new Map<string, Map<string, { local: string; isType: boolean }>>();

  /** `declared` has the names that the file defines, which no import may take. */
  constructor(
    readonly path: string,
    readonly layout: Layout,
    declared: readonly string[],
  ) {
    this.names = new UniqueNames([...GLOBALS, ...declared]);
  }

  /** The local name of an export of a package, or of a generated file given as `./path`. */
  use(name: string, from: string, isType = false): string {
    const module = from.startsWith('./') ? this.pathTo(from) : from;
    const known = this.imports.get(module) ?? new Map<string, { local: string; isType: boolean }>();
    const entry = known.get(name) ?? { local: this.names.take(name), isType };
    this.imports.set(module, known.set(name, entry));
    return entry.local;
  }

  /** A type as code. In an alias, `Record` cannot hold what leads back to the alias. */
  type(type: Type, inAlias = false): string {
    const nested = (inner: Type): string => {
      const code = this.type(inner, inAlias);
      return 'members' in inner ? `(${code})` : code;
    };
    switch (type.kind) {
      case 'keyword':
      case 'parameter':
        return type.name;
      case 'literal':
        return literal(type.value);
      case 'array':
        return `(${this.type(type.item, inAlias)})[]`;
      case 'map': {
        const item = this.type(type.item, inAlias);
        return inAlias && refers(type.item)
          ? `{ [key: string]: ${item} }`
          : `Record<string, ${item}>`;
      }
      case 'union':
      case 'intersection':
        return [...new Set(type.members.map(nested))].join(type.kind === 'union' ? ' | ' : ' & ');
      case 'object':
        return this.members(type.properties, type.isOpen);
      case 'core':
        return this.use(type.name, '@pergola/core', true) + this.typeArguments(type.args, inAlias);
      case 'reference': {
        const { file, name } = this.layout.of(type.target);
        const local = file === this.path ? name : this.use(name, `./${file}`, true);
        return local + this.typeArguments(type.args, inAlias);
      }
    }
  }

  /** The braces of an interface or an object type, with what is between them. */
  members(properties: readonly Property[], isOpen = false): string {
    const lines = properties.map((property) => {
      const { name, type, isOptional } = property;
      return `${comment(property)}${propertyName(name)}${isOptional ? '?' : ''}: ${this.type(type)};`;
    });
    if (isOpen) lines.push('[key: string]: unknown;');
    const start = lines.length === 1 && !lines[0].includes('\n') ? '{ ' : '{\n';
    return `${start}${lines.join('\n')}\n}`;
  }

  /** The whole file: its imports, the packages first, and then `code`. */
  finish(code: string): string {
    const order = (module: string): string => (module.startsWith('.') ? `~${module}` : module);
    const modules = [...this.imports].sort(([a], [b]) => (order(a) < order(b) ? -1 : 1));
    const lines = modules.map(([module, known]) => {
      const entries = [...known].sort(([a], [b]) => (a < b ? -1 : 1));
      const onlyTypes = entries.every(([, { isType }]) => isType);
      const names = entries.map(([name, { local, isType }]) => {
        return `${isType && !onlyTypes ? 'type ' : ''}${name}${local === name ? '' : ` as ${local}`}`;
      });
      return `import ${onlyTypes ? 'type ' : ''}{ ${names.join(', ')} } from ${literal(module)};\n`;
    });
    return `${lines.join('')}\n${code}`;
  }

  /** With its ending, the file `models` is not taken for a folder of that name. */
  private pathTo(file: string): string {
    return relativePath(posix.dirname(this.path), `${file}.ts`).replace(/\.ts$/, '');
  }

  private typeArguments(args: readonly Type[], inAlias: boolean): string {
    return args.length ? `<${args.map((one) => this.type(one, inAlias)).join(', ')}>` : '';
  }
}

function refers(type: Type): boolean {
  return type.kind === 'reference' || partsOf(type).some(refers);
}
