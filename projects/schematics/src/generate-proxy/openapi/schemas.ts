import { ApiDocument } from '../document/document';
import {
  Json,
  entriesOf,
  flagOf,
  isObject,
  listOf,
  objectOf,
  textOf,
  wordOf,
} from '../document/json';
import { Declaration, Described, Exported, Property, Type } from '../model/api';
import { toTypeName } from '../model/names';
import { intersection, keyword, union, withoutNull } from '../model/types';
import { enumMembersOf, literalsOf } from './enums';
import { coreTypeOf, schemaNameOf } from './schema-names';

/** The name that a schema gets if the document has none for it. */
export interface Hint extends Pick<Exported, 'name' | 'namespace'> {
  /** The property or parameter that has the schema. */
  key?: string;
  /** The properties that the other parts of an `allOf` require. */
  required?: readonly unknown[];
}

const UNTYPED_KEYWORDS = ['not', 'if', 'dependentSchemas', '$dynamicRef', '$recursiveRef'];

/** Turns schemas into types, and declares those that need a name. */
export class Schemas {
  readonly declarations: Declaration[] = [];
  /** The schemas under `components`, by name. */
  readonly components: Json;
  private readonly declared = new Map<Json | string, Type>();
  private readonly bases = new Map<Json, Type>();
  private readonly twins = new Map<string, Json>();
  private readonly pending: (() => void)[] = [];

  constructor(private readonly document: ApiDocument) {
    this.components = objectOf(objectOf(document.root['components'])['schemas']);
    for (const [, schema] of entriesOf(this.components).reverse()) {
      if (isObject(schema) && schema['properties']) this.twins.set(JSON.stringify(schema), schema);
    }
  }

  /** The type of a schema. */
  read(schema: unknown, hint: Hint): Type {
    const type = this.typeOf(schema, hint);
    // A queue, because in a large document a chain of references is longer than the stack.
    for (const define of this.pending) define();
    this.pending.length = 0;
    return type;
  }

  /** Gives a type a name, and reports its problems at `node`. */
  declare(node: Json, declaration: Omit<Declaration, 'report'>): Type & { target: Declaration } {
    const report = (message: string): void => this.document.report(node, message);
    const target = { ...declaration, report };
    this.declarations.push(target);
    return { kind: 'reference', target, args: [] };
  }

  /** An object or an enum gets a name, unless it is `inPlace`: a part of a larger type. */
  private typeOf(schema: unknown, hint: Hint, inPlace = false): Type {
    if (!isObject(schema)) return keyword(schema === false ? 'never' : 'unknown');
    const needsName = !inPlace && (schema['properties'] || enumMembersOf(schema));
    const type = needsName ? this.anonymous(schema, hint) : this.shapeOf(schema, hint);
    return isNullable(schema) ? union(type, keyword('null')) : type;
  }

  private anonymous(schema: Json, hint: Hint): Type {
    const members = enumMembersOf(schema);
    // Some servers write a schema out again where they could refer to it.
    const twin = !members && this.twins.get(JSON.stringify(schema));
    if (twin) return this.named(twin);
    if (!members) return this.once(schema, schema, { ...hint, isAnonymous: true });
    const name = hint.name.replace(/(?<=.)(Dto|Params)(?=\p{Lu})/u, '');
    const key = JSON.stringify([hint.namespace, hint.key ?? hint.name, members]);
    return this.once(key, schema, { ...hint, name, isAnonymous: true });
  }

  private named(schema: Json): Type {
    const name = this.document.nameOf(schema);
    const core = coreTypeOf(name, (argument) => {
      const found = Object.hasOwn(this.components, argument) && this.components[argument];
      return isObject(found) ? this.named(found) : undefined;
    });
    return core ?? this.once(schema, schema, { ...schemaNameOf(name), ...describe(schema) });
  }

  private once(key: Json | string, schema: Json, head: Omit<Declaration, 'type' | 'report'>): Type {
    const known = this.declared.get(key);
    if (known) return known;
    const members = enumMembersOf(schema);
    const type = this.declare(schema, { ...head, members, type: keyword('unknown') });
    this.declared.set(key, type);
    const { name, namespace } = head;
    this.pending.push(() => (type.target.type = this.shapeOf(schema, { name, namespace })));
    return type;
  }

  /** A schema's type, but for `null`, which is added where the schema is used. */
  private shapeOf(schema: Json, hint: Hint): Type {
    for (const word of UNTYPED_KEYWORDS.filter((word) => word in schema)) {
      this.document.report(schema, `TypeScript cannot express "${word}", so the type is wider.`);
    }
    const literals = literalsOf(schema);
    if (literals) return literals;
    const choices = ['oneOf', 'anyOf']
      .map((word) => listOf(schema[word]))
      .filter((list) => list.length)
      .map((list) => union(...list.map((choice) => this.choice(choice, schema, hint))));
    return intersection(this.commonPart(schema, hint, !!choices.length), ...choices);
  }

  /** What a schema says besides `oneOf` and `anyOf`. */
  private commonPart(schema: Json, hint: Hint, hasChoices: boolean): Type {
    const parts = listOf(schema['allOf']);
    const required = [hint, schema, ...parts].flatMap((part) => listOf(objectOf(part)['required']));
    hint = { ...hint, required };
    const parents = parts.map((part) => this.parent(part, schema, hint));
    if (typeof schema['$ref'] === 'string') parents.push(this.reference(schema));
    const own = this.ownType(schema, hint);
    // Beside other schemas, a plain "type" only repeats what they say.
    const repeats = (parents.length || hasChoices) && own.kind !== 'object' && !schema['items'];
    if (repeats) return intersection(...parents);
    return intersection(...parents.map(withoutNull), own);
  }

  private reference(schema: Json): Type {
    const target = this.document.follow(schema);
    if (!target) return keyword('unknown');
    return isNullable(target) ? union(this.named(target), keyword('null')) : this.named(target);
  }

  /** A part of `allOf`. A parent that lists its children gives them only what they share. */
  private parent(part: unknown, child: Json, hint: Hint): Type {
    const parent = this.document.follow(part);
    const children = [...listOf(parent?.['oneOf']), ...listOf(parent?.['anyOf'])];
    if (!parent || !children.some((one) => this.document.follow(one) === child)) {
      return this.typeOf(part, hint, true);
    }
    const known = this.bases.get(parent);
    if (known) return known;
    const own = schemaNameOf(this.document.nameOf(parent));
    const head = { ...own, name: `${own.name}Base`, isAnonymous: true };
    const base = this.declare(parent, { ...head, type: keyword('unknown') });
    this.bases.set(parent, base);
    this.pending.push(() => (base.target.type = this.commonPart(parent, own, true)));
    return base;
  }

  /** A member of `oneOf` or `anyOf`, with the value that tells it from the others. */
  private choice(choice: unknown, schema: Json, hint: Hint): Type {
    const type = this.typeOf(choice, hint, true);
    const { propertyName, mapping } = objectOf(schema['discriminator']);
    const reference = textOf(objectOf(choice)['$ref']);
    const values = entriesOf(mapping)
      .filter(([, target]) => target === reference || reference.endsWith(`/${textOf(target)}`))
      .map(([value]): Type => ({ kind: 'literal', value }));
    if (!values.length || typeof propertyName !== 'string') return type;
    const tag = { name: propertyName, type: union(...values), isOptional: false };
    return intersection(type, { kind: 'object', properties: [tag] });
  }

  private ownType(schema: Json, hint: Hint): Type {
    const all = [schema['type'] ?? impliedType(schema) ?? []].flat().map(wordOf);
    const names = all.filter((name) => name !== 'null');
    if (!names.length) return keyword(all.length ? 'null' : 'unknown');
    return union(...names.map((name) => this.typeNamed(name, schema, hint)));
  }

  private typeNamed(name: string, schema: Json, hint: Hint): Type {
    switch (name) {
      case 'string':
        return keyword(isBinary(schema) ? 'Blob' : 'string');
      case 'file':
        return keyword('Blob');
      case 'integer':
      case 'number':
        return keyword('number');
      case 'boolean':
        return keyword('boolean');
      case 'array': {
        const items = [...listOf(schema['prefixItems']), schema['items'] ?? []].flat();
        const types = items.map((item) => this.typeOf(item, within(hint, 'Item')));
        return { kind: 'array', item: types.length ? union(...types) : keyword('unknown') };
      }
      case 'object':
        return this.objectType(schema, hint);
      default:
        this.document.report(schema, `"${name}" is no type, so this is unknown.`);
        return keyword('unknown');
    }
  }

  private objectType(schema: Json, hint: Hint): Type {
    const required = new Set(hint.required?.map(textOf));
    const properties = entriesOf(schema['properties']).map(([name, value]): Property => {
      const { readOnly, writeOnly } = objectOf(value);
      // One type serves requests and answers, and such a property is in only one of them.
      const isOptional = !required.has(name) || !!flagOf(readOnly) || !!flagOf(writeOnly);
      const type = this.typeOf(value, { ...within(hint, name), key: name });
      return { name, type, isOptional, ...describe(objectOf(value)) };
    });
    const patterns = entriesOf(schema['patternProperties']).map(([, value]) => value);
    const others = [schema['additionalProperties'], ...patterns].filter(
      (other) => flagOf(other) ?? other,
    );
    if (properties.length) return { kind: 'object', properties, isOpen: !!others.length };
    const types = others.map((other) => this.typeOf(other, within(hint, 'Value')));
    return { kind: 'map', item: types.length ? union(...types) : keyword('unknown') };
  }
}

/** The hint for a part of what `hint` names. */
export function within(hint: Hint, part: string): Hint {
  return { ...hint, name: toTypeName(`${hint.name} ${part}`), required: undefined };
}

/** What a schema, a parameter or an operation says of itself. */
export function describe(node: Json): Described {
  const description = textOf(node['summary']) || textOf(node['description']);
  return { description, isDeprecated: flagOf(node['deprecated']) };
}

function isNullable(schema: Json): boolean {
  const types = listOf(schema['type']).map(wordOf);
  const listed = types.includes('null') || listOf(schema['enum']).includes(null);
  return listed || !!flagOf(schema['nullable'] ?? schema['x-nullable']);
}

function isBinary({ format, contentMediaType, contentEncoding }: Json): boolean {
  const isMedia = !!contentMediaType && !/^text\/|json|xml|jwt/.test(textOf(contentMediaType));
  return format === 'binary' || (isMedia && !contentEncoding);
}

function impliedType(schema: Json): string | undefined {
  if (schema['properties'] || schema['additionalProperties']) return 'object';
  if (schema['items'] || schema['prefixItems']) return 'array';
  return isBinary(schema) ? 'string' : undefined;
}
