import { toFileName, toMemberName } from '../model/names';

const VERBS: Record<string, string> = { POST: 'create', PUT: 'update' };

/** What the name of a method is made from. */
export interface Route {
  method: string;
  path: string;
  operationId: string;
}

/** The names that suit a route of a service, the best first. `base` is from `baseOf`. */
export function methodNamesOf(route: Route, base: number, givesList: boolean): string[] {
  const { method, path, operationId } = route;
  const segments = segmentsOf(path);
  const values = [...path.matchAll(/\{([^{}]+)\}/g)].map(([, name]) => name);
  const words = segments.slice(base).filter((segment) => !segment.includes('{'));
  const verb = VERBS[method] ?? method.toLowerCase();
  // As in ABP's routing by convention, read backwards: a POST below the base names its own action.
  const start = method === 'POST' && words.length ? '' : verb;
  const list = method === 'GET' && !words.length && givesList ? 'list' : '';
  const name = operationId || [start, list, ...words].join(' ');
  const by = values.length ? `${name} by ${values.join(' and ')}` : name;
  // NestJS writes OrdersController_getList, NSwag Orders_GetList, and GitHub orders/get-list.
  const short = operationId.replace(/^[A-Z][A-Za-z\d]*_(?=[A-Za-z][a-z])|^[\w-]+\/(?=\w)/, '');
  return [short || name, name, by].map((text) => toMemberName(text, verb));
}

/** How many segments at the start of a path only name the service. */
export function baseOf(service: string, path: string, siblings: readonly string[]): number {
  const segments = segmentsOf(path);
  const name = toFileName(service);
  const spellings = [name, `${name}s`, `${name}es`, name.replace(/y$/, 'ies')];
  const own = segments.findIndex(
    (one) => !one.includes('{') && spellings.includes(toFileName(one)),
  );
  if (own >= 0) return own + 1;
  const others = siblings.map(segmentsOf);
  const end = segments.findIndex(
    (segment, index) => segment.includes('{') || others.some((other) => other[index] !== segment),
  );
  return end < 0 ? segments.length : end;
}

/** The name of the service for an operation that has no tag: the first segment that tells any. */
export function resourceOf(path: string): string {
  return segmentsOf(path).find((segment) => !/^(api|app|v\d+)$|\{/i.test(segment)) ?? 'Api';
}

function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean);
}
