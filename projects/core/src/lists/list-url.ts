import { ParamMap, Params } from '@angular/router';
import { ListState, MAX_PAGE_SIZE, toText } from './list-state';

/** What `ListService.syncWithUrl` takes. */
export interface ListUrlOptions<Filters> {
  /** Goes before each parameter's name, for a page with several lists. */
  prefix?: string;
  /** The custom filters to keep, each with a function that reads it from text, such as `Number`. */
  filters?: { [K in keyof Filters]?: (text: string) => Filters[K] };
}

/** Writes a list's state as query parameters, and reads it back. Defaults stay out of the URL. */
export class ListUrl<Filters> {
  constructor(
    private readonly defaults: ListState<Filters>,
    private readonly options: ListUrlOptions<Filters>,
  ) {}

  write(state: ListState<Filters>): Params {
    const defaults = this.#toTexts(this.defaults);
    const entries = Object.entries(this.#toTexts(state));
    return Object.fromEntries(
      entries.map(([name, text]) => [this.#name(name), text === defaults[name] ? null : text]),
    );
  }

  /** Anyone can edit a URL, so a value that makes no sense gives the default. */
  read(params: ParamMap, current: ListState<Filters>): ListState<Filters> {
    const defaults = this.#toTexts(this.defaults);
    const get = (name: string, valid = /^/) => {
      const text = params.get(this.#name(name));
      return text !== null && valid.test(text) ? text : defaults[name];
    };
    const filters = { ...current.filters };
    for (const [name, parse] of this.#parsers()) {
      filters[name as keyof Filters] = parseOrDrop(get(name), parse);
    }
    const [sortKey, sortOrder = ''] = get('sort', /^([\w.]+( asc| desc)?)?$/).split(' ');
    return {
      page: Number(get('page', /^[1-9]\d{0,5}$/)) - 1,
      maxResultCount: Math.min(Number(get('size', /^[1-9]\d*$/)), MAX_PAGE_SIZE),
      sortKey,
      sortOrder,
      filter: get('filter'),
      filters,
      columnFilters: parseOrDrop(get('columnFilters', /^({|$)/), JSON.parse) ?? {},
    };
  }

  #toTexts(state: ListState<Filters>): Record<string, string> {
    const custom = this.#parsers().map(([name]) => {
      const value = state.filters[name as keyof Filters] ?? '';
      return [name, value instanceof Date ? value.toISOString() : String(value)];
    });
    return {
      ...Object.fromEntries(custom),
      page: String(state.page + 1),
      size: String(state.maxResultCount),
      sort: state.sortKey && `${state.sortKey} ${state.sortOrder}`.trim(),
      filter: state.filter,
      columnFilters: toText(state.columnFilters),
    };
  }

  #parsers(): [string, (text: string) => Filters[keyof Filters]][] {
    return Object.entries(this.options.filters ?? {});
  }

  #name(name: string): string {
    return (this.options.prefix ?? '') + name;
  }
}

function parseOrDrop<T>(text: string, parse: (text: string) => T): T | undefined {
  try {
    const value = text ? parse(text) : undefined;
    return Number.isNaN(value?.valueOf()) ? undefined : value;
  } catch {
    return undefined;
  }
}
