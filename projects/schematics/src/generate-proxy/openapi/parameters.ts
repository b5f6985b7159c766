import { Json, flagOf, listOf, objectOf, textOf, wordOf } from '../document/json';
import { Argument, Field, Operation, Property, Type } from '../model/api';
import { jsonNameOf } from '../model/dotnet';
import { UniqueNames } from '../model/names';
import { parseRoute } from '../model/route';
import { keyword, propertiesOf, resolved, withoutNull } from '../model/types';
import { Context } from './content';
import { Hint, describe, within } from './schemas';

/** An operation's parameters: an argument for each in the path, and one object for all others. */
export interface Parameters extends Pick<Operation, 'path' | 'query' | 'headers'> {
  inPath: Argument[];
  others?: Argument;
}

/** OpenAPI says to ignore parameters for these. */
const IGNORED_HEADERS = /^(accept|content-type|authorization)$/i;
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;

/** Reads the parameters of an operation, and those of its path that it does not replace. */
export function readParameters(
  context: Context,
  { path, item, operation }: { path: string; item: Json; operation: Json },
  hint: Hint,
): Parameters {
  const { document, schemas, isAbp } = context;
  const all = new Map<string, Json>();
  for (const listed of [...listOf(item['parameters']), ...listOf(operation['parameters'])]) {
    const parameter = document.follow(listed);
    if (parameter) all.set(`${wordOf(parameter['in'])} ${textOf(parameter['name'])}`, parameter);
  }
  const typeOf = (parameter: Json): Type => {
    const [media] = Object.values(objectOf(parameter['content']));
    const key = textOf(parameter['name']);
    const schema = parameter['schema'] ?? objectOf(media)['schema'];
    return schemas.read(schema, { ...within(hint, key), key });
  };

  const inPath = new Map<string, Argument>();
  const route = parseRoute(path, (name) => {
    const parameter = all.get(`path ${name}`);
    if (!parameter) document.report(operation, `{${name}} is not described, so it is a string.`);
    const type = parameter ? withoutNull(typeOf(parameter)) : keyword('string');
    const argument = inPath.get(name) ?? { name, type, isOptional: false };
    inPath.set(name, argument);
    return { argument, path: [] };
  });

  const argument: Argument = {
    name: isAbp ? 'input' : 'params',
    type: keyword('object'),
    isOptional: false,
  };
  const properties: Property[] = [];
  const fields = { query: [] as Field[], headers: [] as Field[] };
  // Every object has a `constructor`, so a parameter of that name could never be left out.
  const keys = new UniqueNames(Object.getOwnPropertyNames(Object.prototype));
  for (const parameter of all.values()) {
    const [place, given] = [wordOf(parameter['in']), textOf(parameter['name'])];
    if (place === 'path' || (place === 'header' && IGNORED_HEADERS.test(given))) continue;
    if (place === 'header' ? !HEADER_NAME.test(given) : place !== 'query' || !given) {
      document.report(
        parameter,
        `The ${place} parameter "${given}" cannot be sent. It is left out.`,
      );
      continue;
    }
    // ListService gives skipCount, where ABP's document has SkipCount.
    const name = isAbp && place === 'query' ? given.split('.').map(jsonNameOf).join('.') : given;
    const type = typeOf(parameter);
    const isOptional = !flagOf(parameter['required']);
    const property = { name: keys.take(name), type, isOptional, ...describe(parameter) };
    properties.push(property);
    const style = parameter['content']
      ? 'json'
      : place === 'query' && styleOf(parameter, type, isAbp);
    const field = { name, value: { argument, path: [property] }, style: style || undefined };
    fields[place === 'query' ? 'query' : 'headers'].push(field);
  }

  const read = { ...fields, path: route, inPath: [...inPath.values()] };
  if (!properties.length) return read;
  const type: Type = { kind: 'object', properties };
  argument.type = schemas.declare(operation, {
    ...within(hint, 'Params'),
    type,
    isAnonymous: true,
  });
  if (properties.every(({ isOptional }) => isOptional)) argument.initial = {};
  return { ...read, others: argument };
}

function styleOf({ style = 'form', explode }: Json, type: Type, isAbp: boolean): Field['style'] {
  if (style === 'deepObject') return 'deep';
  const plain = resolved(withoutNull(type));
  const explodes = flagOf(explode) ?? style === 'form';
  if (plain.kind === 'map' || propertiesOf(plain)) {
    if (isAbp) return undefined;
    return explodes ? 'spread' : ',';
  }
  if (plain.kind !== 'array' || explodes) return undefined;
  if (style === 'spaceDelimited') return ' ';
  return style === 'pipeDelimited' ? '|' : ',';
}
