import { SchematicsException } from '@angular-devkit/schematics';
import pluralize from 'pluralize';
import { camelCase, capitalized, kebabCase, pascalCase, phrase } from '../names/words';
import { TAKEN_NAMES } from './taken-names';
import { faultOfName } from './name-rules';

/** The last word of a name, unless that is an abbreviation or a number. */
const LAST_WORD = /[A-Z][a-z]+$/;

/** A record's name in each form that the files need. The examples are for `OrderLine`. */
export interface Names {
  /** `OrderLine`. */
  singular: string;
  /** `OrderLines`: also the permission, the resource of the texts and the key of the page. */
  plural: string;
  /** `orderLine`. It may be a reserved word, so it only ever begins an identifier. */
  stem: string;
  /** `order-line`. */
  file: string;
  /** `order-lines`: also the path of the page and of its API. */
  folder: string;
  /** `order_lines`. */
  table: string;
  /** `order line`. */
  one: string;
  /** `order lines`. */
  many: string;
  /** `Order lines`. */
  title: string;
}

/** The identifiers of a page's types and classes. */
export type Identifiers = Record<
  | 'record'
  | 'service'
  | 'page'
  | 'controller'
  | 'module'
  | 'migration'
  | 'dto'
  | 'createDto'
  | 'updateDto'
  | 'pageDto'
  | 'query'
  | 'lookupQuery'
  | 'lookupDto',
  string
>;

/** The forms of a name. Without a plural, one that is a plural itself stands for its singular. */
export function namesOf(given: string, givenPlural?: string): Names {
  for (const text of [given, givenPlural ?? given]) {
    const fault = faultOfName(text);
    if (fault) {
      throw new SchematicsException(`${JSON.stringify(text)} cannot name a record: ${fault}.`);
    }
  }
  const name = pascalCase(given);
  const singular = givenPlural === undefined ? singularOf(name) : name;
  const plural = pascalCase(givenPlural ?? pluralOf(singular));
  const folder = kebabCase(plural);
  return {
    singular,
    plural,
    stem: camelCase(singular),
    file: kebabCase(singular),
    folder,
    table: folder.replaceAll('-', '_'),
    one: phrase(singular),
    many: phrase(plural),
    title: capitalized(phrase(plural)),
  };
}

/** Names the types. Where one is taken, the record's name in it is followed by `Item`. */
export function identifiersOf({ singular, plural }: Names, taken: Iterable<string>): Identifiers {
  const used = new Set([...TAKEN_NAMES, ...taken]);
  const free = (name: string, suffix = ''): string =>
    used.has(name + suffix) ? free(`${name}Item`, suffix) : name;
  const claim = (name: string, suffix = ''): string => {
    const identifier = free(name, suffix) + suffix;
    used.add(identifier);
    return identifier;
  };
  const data = free(singular, 'Dto');
  return {
    record: claim(singular),
    service: claim(plural, 'Service'),
    page: claim(plural, 'Page'),
    controller: claim(plural, 'Controller'),
    module: claim(plural, 'Module'),
    migration: claim(`Create${plural}`),
    dto: claim(data, 'Dto'),
    createDto: claim(`Create${data}`, 'Dto'),
    updateDto: claim(`Update${data}`, 'Dto'),
    pageDto: claim(data, 'PageDto'),
    query: claim(data, 'Query'),
    lookupQuery: claim(data, 'LookupQuery'),
    lookupDto: claim(data, 'LookupDto'),
  };
}

/** Only an `s` counts as a plural, and not each: `Data` and `Lens` are no `Datum` and `Len`. */
function singularOf(name: string): string {
  if (!/(?<![sui]|Len|Canva)s$/.test(name)) return name;
  if (/[A-Z\d]s$/.test(name)) return name.slice(0, -1);
  return name.replace(LAST_WORD, (word) => pluralize.singular(word));
}

/** The last word alone changes, so that `SalesPerson` and `OfficeEquipment` follow its rule. */
function pluralOf(name: string): string {
  if (!LAST_WORD.test(name)) return `${name}s`;
  return name.replace(LAST_WORD, (word) => pluralize.plural(word));
}
