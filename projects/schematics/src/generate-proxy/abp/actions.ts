import { ApiDocument } from '../document/document';
import { Json, listOf, objectOf, textOf } from '../document/json';
import { Argument, Body, Field, Operation, Property, Type, Value } from '../model/api';
import { jsonNameOf } from '../model/dotnet';
import { toMemberName } from '../model/names';
import { carriesBody, parseRoute } from '../model/route';
import { is, keyword, propertiesOf, union, withoutNull } from '../model/types';
import { AbpTypes } from './abp-types';

type Part = 'path' | 'query' | 'headers' | 'form' | 'body';

/** The parts of a request, by ASP.NET's names for where a parameter is bound from. */
const SOURCES = new Map<string, Part>([
  ['Path', 'path'],
  ['Query', 'query'],
  ['ModelBinding', 'query'],
  ['Custom', 'query'],
  ['', 'query'],
  ['Header', 'headers'],
  ['Form', 'form'],
  ['FormFile', 'form'],
  ['Body', 'body'],
]);

/** Reads a controller's action. The method takes what the server's method takes, in that order. */
export function readAction(document: ApiDocument, types: AbpTypes, action: Json): Operation {
  const bound = listOf(action['parameters']).map(objectOf);
  const parts: Record<Part, Field[]> = { path: [], query: [], headers: [], form: [], body: [] };
  const onMethod = listOf(action['parametersOnMethod']).map(objectOf);
  const known = new Map<string, Argument>();
  for (const parameter of bound) {
    const [name, owner] = [textOf(parameter['name']), textOf(parameter['nameOnMethod'])];
    const part = SOURCES.get(textOf(parameter['bindingSourceId']));
    // Such as a service or a cancellation token, which the server supplies.
    if (!part || /CancellationToken$/.test(textOf(parameter['type']))) continue;
    const declared = onMethod.find((one) => one['name'] === owner);
    const argument = known.get(owner) ?? argumentOf(types, action, declared ?? parameter);
    const isMember = declared && textOf(parameter['descriptorName']) && part !== 'body';
    const path = isMember ? pathTo(argument.type, name, owner) : [];
    if (!path) {
      document.report(parameter, `"${name}" is no property of "${owner}". It is left out.`);
      continue;
    }
    known.set(owner, argument);
    const sent = part === 'headers' ? name : name.split('.').map(jsonNameOf).join('.');
    parts[part].push({ name: sent, value: { argument, path } });
  }

  const place = (name: string): number => {
    const index = onMethod.findIndex((one) => one['name'] === name);
    return index < 0 ? onMethod.length : index;
  };
  const all = [...known].sort(([a], [b]) => place(a) - place(b)).map(([, argument]) => argument);
  const path = parseRoute(textOf(action['url']), (placeholder): Value => {
    const name = placeholder.replace(/^\*+|[:=?].*/g, '');
    const field = parts.path.find((one) => one.name.toLowerCase() === name.toLowerCase());
    if (field) return field.value;
    document.report(action, `{${name}} is not described, so it is a string.`);
    all.push({ name, type: keyword('string'), isOptional: false });
    return { argument: all[all.length - 1], path: [] };
  });

  const method = textOf(action['httpMethod']).toUpperCase() || 'GET';
  const body = bodyOf(parts.body, parts.form);
  if (body && !carriesBody(method))
    document.report(action, `Browsers send no body with ${method}.`);
  const returned = objectOf(action['returnValue']);
  const result = types.read(returned);
  const unique = textOf(action['uniqueName']) || textOf(action['name']);
  return {
    names: [unique.split('Async')[0], unique.replace('Async', '')].map((name) =>
      toMemberName(name, 'call'),
    ),
    description: textOf(action['summary']),
    method,
    path,
    arguments: all,
    query: parts.query,
    headers: parts.headers,
    body,
    result,
    responseType: responseTypeOf(result, returned),
  };
}

function argumentOf(types: AbpTypes, action: Json, parameter: Json): Argument {
  const name = textOf(parameter['name']);
  const version = textOf(listOf(action['supportedVersions']).at(-1));
  if (version && /^api-?version$/i.test(name)) {
    return { name: 'apiVersion', type: keyword('string'), isOptional: false, initial: version };
  }
  let type = types.read(parameter);
  // Pages that were written for ABP's proxies hand over a form that holds the file.
  if (is(type.kind === 'array' ? type.item : type, 'Blob')) type = union(type, keyword('FormData'));
  if (textOf(parameter['type']).endsWith('?'))
    type = union(type, keyword('undefined'), keyword('null'));
  return { name, type, isOptional: parameter['isOptional'] === true };
}

/** The properties that lead to `Address.City` in a type. The name may start with the argument's. */
function pathTo(type: Type, name: string, owner: string): Property[] | undefined {
  const path: Property[] = [];
  for (const step of name.toLowerCase().split('.')) {
    const properties = propertiesOf(withoutNull(path.at(-1)?.type ?? type));
    const property = properties?.find((one) => one.name.toLowerCase() === step);
    if (property) path.push({ ...property, isOptional: true });
    else if (path.length || step !== owner.toLowerCase()) return undefined;
  }
  return path;
}

function bodyOf([whole]: readonly Field[], form: Field[]): Body | undefined {
  if (form.length) return { format: 'multipart', value: form };
  if (!whole) return undefined;
  const { type } = whole.value.argument;
  const isFile = type.kind === 'union' && type.members.some((one) => is(one, 'FormData'));
  return isFile ? { format: 'multipart', value: [whole] } : { format: 'json', value: whole.value };
}

function responseTypeOf(result: Type, { type }: Json): Operation['responseType'] {
  if (is(result, 'Blob')) return 'blob';
  // A GUID or a date is a string here too, but comes as JSON.
  return type === 'System.String' ? 'text' : undefined;
}
