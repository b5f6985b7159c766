import { ApiDocument } from '../document/document';
import { Json, listOf, objectOf, textOf } from '../document/json';
import { Declaration, Property, Type } from '../model/api';
import { coreNameOf } from '../model/core-types';
import { jsonNameOf, primitiveOf, splitName } from '../model/dotnet';
import { UniqueNames, toTypeName } from '../model/names';
import { intersection, is, keyword, union } from '../model/types';
import { TypeName, parseTypeName } from './type-names';

const LISTS = /^\[\]$|^System\.Collections\.[\w.]*(List|Collection|Enumerable|Set)$/;
const DICTIONARIES = /^\{\}$|^System\.Collections\.[\w.]*Dictionary$/;
const WRAPPERS = /^(System\.(Nullable|Threading\.Tasks\.Task)|Microsoft\.[\w.]+\.ActionResult)$/;

/** A declaration's type parameters: their identifiers, by the names that the document uses. */
type Scope = ReadonlyMap<string, string>;

/** Turns the .NET types of an api-definition into TypeScript's, and declares those that are used. */
export class AbpTypes {
  readonly declarations: Declaration[] = [];
  private readonly described = new Map<string, Json>();
  private readonly declared = new Map<Json, Declaration>();
  private readonly pending: (() => void)[] = [];

  constructor(private readonly document: ApiDocument) {
    for (const [key, description] of Object.entries(objectOf(document.root['types']))) {
      const name = parseTypeName(key);
      if (name) this.described.set(keyOf(name), objectOf(description));
    }
  }

  /** The type of a parameter or a result, without `null`. */
  read(node: Json): Type {
    const type = this.typeOf(node, 'type', new Map());
    for (const define of this.pending) define();
    this.pending.length = 0;
    return type;
  }

  private typeOf(node: Json, key: string, scope: Scope): Type {
    const name = parseTypeName(textOf(node[key]));
    return name ? this.convert(name, node, scope) : this.unknown(node, textOf(node[key]));
  }

  private convert(type: TypeName, node: Json, scope: Scope): Type {
    const { name } = type;
    const parameter = scope.get(name);
    if (parameter) return { kind: 'parameter', name: parameter };
    // Any value may come, but pages that were written for ABP's proxies rely on this type.
    if (name === 'System.Object') return keyword('object');
    const primitive = primitiveOf(name);
    if (primitive && !type.args.length) return keyword(primitive);

    const args = type.args.map((argument) => this.convert(argument, node, scope));
    if (LISTS.test(name) && args.length === 1) return { kind: 'array', item: args[0] };
    if (DICTIONARIES.test(name) && args.length === 2) return { kind: 'map', item: args[1] };
    if (WRAPPERS.test(name) && args.length === 1) return args[0];
    const core = coreNameOf(name, args.length);
    if (core) return { kind: 'core', name: core, args };
    const description = this.described.get(keyOf(type));
    if (!description) return this.unknown(node, name);
    const target = this.declared.get(description) ?? this.declare(type, description);
    return { kind: 'reference', target, args: target.members ? [] : args };
  }

  private declare({ name, args }: TypeName, description: Json): Declaration {
    const declaration: Declaration = {
      ...splitName(name),
      description: textOf(description['summary']),
      type: keyword('number'),
      report: (message) => this.document.report(description, message),
    };
    this.declared.set(description, declaration);
    this.declarations.push(declaration);
    if (description['isEnum'] === true) return Object.assign(declaration, enumOf(description));

    const given = args.map((_, index) => textOf(listOf(description['genericArguments'])[index]));
    const names = new UniqueNames();
    // With a T at its start, none hides a type that the generated code relies on.
    const parameters = given.map((one) => names.take(toTypeName(one).replace(/^T?/, 'T')));
    const scope = new Map(given.map((one, index) => [one, parameters[index]]));
    declaration.parameters = parameters;
    this.pending.push(() => (declaration.type = this.classOf(description, scope)));
    return declaration;
  }

  private classOf(description: Json, scope: Scope): Type {
    const all = listOf(description['properties']).map((one) => this.property(objectOf(one), scope));
    const properties = [...new Map(all.map((property) => [property.name, property])).values()];
    const own: Type = properties.length ? { kind: 'object', properties } : keyword('object');
    if (/^(System\.(Object|ValueType))?$/.test(textOf(description['baseType']))) return own;
    const base = this.typeOf(description, 'baseType', scope);
    // A class that is a list or a dictionary is one in JSON too, whatever else it has.
    return 'item' in base ? base : intersection(base, own);
  }

  private property(node: Json, scope: Scope): Property {
    const name = textOf(node['jsonName']) || jsonNameOf(textOf(node['name']));
    const type = this.typeOf(node, 'type', scope);
    const common = { name, description: textOf(node['summary']) };
    const isRequired = node['isRequired'] === true;
    if (typeof node['isNullable'] === 'boolean') {
      const nullable = node['isNullable'] ? union(type, keyword('null')) : type;
      return { ...common, type: nullable, isOptional: !isRequired };
    }
    // An older server does not say what may be null, and pages expect only these to be missing.
    const mayLack = is(type, 'string') || textOf(node['type']).endsWith('?');
    return { ...common, type, isOptional: mayLack && !isRequired };
  }

  private unknown(node: Json, name: string): Type {
    this.document.report(node, `The type "${name}" is not described, so it is unknown.`);
    return keyword('unknown');
  }
}

function keyOf({ name, args }: TypeName): string {
  return `${name} ${args.length}`;
}

function enumOf({ enumNames, enumValues }: Json): Pick<Declaration, 'members'> {
  const members = listOf(enumNames).map((name, index) => {
    const value = listOf(enumValues)[index];
    return { name: textOf(name), value: Number.isFinite(value) ? Number(value) : textOf(value) };
  });
  return { members: members.length ? members : undefined };
}
