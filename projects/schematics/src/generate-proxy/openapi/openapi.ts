import { ApiDocument } from '../document/document';
import { Json, entriesOf, isObject, listOf, objectOf, textOf } from '../document/json';
import { Api, Operation, Service, Type } from '../model/api';
import { rootNamespaceIn } from '../model/dotnet';
import { toTypeName } from '../model/names';
import { carriesBody } from '../model/route';
import { partsOf, propertiesOf, resolved } from '../model/types';
import { Context, readBody, readResult } from './content';
import { Route, baseOf, methodNamesOf, resourceOf } from './method-names';
import { readParameters } from './parameters';
import { Schemas, describe, within } from './schemas';

const METHODS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'trace'];
const PATH_KEYS = /^(summary|description|servers|parameters|x-.*)$/;

interface Endpoint extends Route {
  item: Json;
  operation: Json;
}

/** Reads an OpenAPI 3.0 or 3.1 document: one service for each tag. */
export function readOpenApi(document: ApiDocument): Api {
  const schemas = new Schemas(document);
  const names = Object.keys(schemas.components).sort();
  const isAbp = names.some((name) => name.startsWith('Volo.Abp.'));
  const context = { document, schemas, isAbp };
  const services = [...endpointsByTag(document)].map(([tag, endpoints]) =>
    readService(context, tag, endpoints),
  );
  const server = textOf(objectOf(listOf(document.root['servers'])[0])['url']);
  const hasPath = /[^/]/.test(server.replace(/^[^/]*\/\/[^/]*/, ''));
  return {
    services,
    declarations: schemas.declarations,
    rootNamespace: rootNamespaceIn(names),
    notes: hasPath
      ? [`The paths are below ${server}: end the API's url in the environment alike.`]
      : [],
  };
}

function endpointsByTag(document: ApiDocument): Map<string, Endpoint[]> {
  const groups = new Map<string, Endpoint[]>();
  for (const [path, listed] of entriesOf(document.root['paths'])) {
    const item = (!path.startsWith('x-') && document.follow(listed)) || {};
    for (const key of Object.keys(item).filter((key) => !PATH_KEYS.test(key))) {
      if (!METHODS.includes(key)) document.report(item, `"${key}" is no method. It is left out.`);
    }
    for (const method of METHODS) {
      const operation = document.follow(item[method]);
      if (!operation) continue;
      if (operation['servers'] ?? item['servers']) {
        document.report(operation, 'It has a server of its own. Call it with another apiName.');
      }
      const tag = textOf(listOf(operation['tags'])[0]) || resourceOf(path);
      const name = toTypeName(tag, 'Api').replace(/(?<=.)(Controller|Service)$/, '');
      const operationId = textOf(operation['operationId']);
      if (!groups.has(name)) groups.set(name, []);
      groups.get(name)?.push({ method: method.toUpperCase(), path, operationId, item, operation });
    }
  }
  const { webhooks } = document.root;
  if (isObject(webhooks) && Object.keys(webhooks).length) {
    document.report(webhooks, 'The server makes these calls, so they get no methods.');
  }
  return groups;
}

function readService(context: Context, name: string, endpoints: readonly Endpoint[]): Service {
  // What the operations declare shares this array, which is filled once their types are known.
  const namespace: string[] = [];
  const paths = endpoints.map(({ path }) => path);
  const operations = endpoints.map((endpoint) => {
    const base = baseOf(name, endpoint.path, paths);
    return readOperation(context, endpoint, base, { name, namespace });
  });
  if (context.isAbp) namespace.push(...commonNamespaceOf(operations));
  return { name, namespace, apiName: context.isAbp ? 'Default' : 'default', operations };
}

function readOperation(
  context: Context,
  endpoint: Endpoint,
  base: number,
  service: Pick<Service, 'name' | 'namespace'>,
): Operation {
  const { method, operation } = endpoint;
  const hintFor = (name: string) =>
    toTypeName(name).includes(service.name.replace(/s$/, ''))
      ? { ...service, name: toTypeName(name) }
      : within(service, name);
  const provisional = hintFor(methodNamesOf(endpoint, base, false)[0]);
  const answer = readResult(context, operation, method, provisional);
  const names = methodNamesOf(endpoint, base, isList(answer.result));
  const hint = hintFor(names[0]);
  const { inPath, others, ...request } = readParameters(context, endpoint, hint);
  const sent = carriesBody(method) ? readBody(context, operation, hint) : undefined;
  if (operation['requestBody'] && !carriesBody(method)) {
    context.document.report(operation, `Browsers send no body with ${method}. It is left out.`);
  }
  if (sent && others) others.name = 'params';
  const all = [...inPath, sent?.argument, others].filter((argument) => !!argument);
  return {
    ...describe(operation),
    ...request,
    ...answer,
    names,
    method,
    arguments: all,
    body: sent?.body,
  };
}

function isList(type: Type): boolean {
  return (
    resolved(type).kind === 'array' || !!propertiesOf(type)?.some(({ name }) => name === 'items')
  );
}

/** The document does not name a controller's namespace, but its DTOs are mostly in it. */
function commonNamespaceOf(operations: readonly Operation[]): readonly string[] {
  const counts = new Map<string, number>();
  const count = (type: Type): void => {
    const namespace = type.kind === 'reference' && type.target.namespace.join('.');
    if (namespace) counts.set(namespace, (counts.get(namespace) ?? 0) + 1);
    partsOf(type).forEach(count);
  };
  for (const { result, arguments: all } of operations) {
    [result, ...all.map(({ type }) => type)].forEach(count);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0].split('.') ?? [];
}
