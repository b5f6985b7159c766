import { SchematicsException } from '@angular-devkit/schematics';
import { camelCase, capitalized, phrase } from '../names/words';
import { faultOfName } from './name-rules';

const MAX_FIELDS = 50;
const MAX_CHOICES = 50;
const MAX_LIST_LENGTH = 10_000;

/** The longest value of an enum, which is also the width of its column. */
export const MAX_CHOICE_LENGTH = 64;

const PLAIN_TYPES = ['string', 'text', 'number', 'boolean', 'date', 'datetime'] as const;
const TYPES = `${PLAIN_TYPES.join(', ')}, enum(a|b) and ref(Name)`;

/** What other languages call these types. */
const SYNONYMS: [RegExp, string][] = [
  [/^(int|integer|long|float|double|decimal|money)$/i, 'number'],
  [/^bool$/i, 'boolean'],
  [/^(str|varchar|email|url)$/i, 'string'],
  [/^(timestamp|time)$/i, 'datetime'],
];

/** What every record has, or what the server would take for its own. */
const BUILT_IN = [
  ...['id', 'concurrencyStamp', 'extraProperties', 'tenantId', 'creationTime', 'creatorId'],
  ...['lastModificationTime', 'lastModifierId', 'isDeleted', 'deletionTime', 'deleterId'],
  ...['hasProperty', 'getProperty', 'setProperty', 'removeProperty'],
  ...['toJSON', ...Object.getOwnPropertyNames(Object.prototype)],
];

/** One field of `--fields`. */
export type Field = {
  /** In camel case. That of a reference has no `Id` at its end. */
  name: string;
  /** In English, such as `Due date`. */
  label: string;
  optional: boolean;
} & (
  | { type: (typeof PLAIN_TYPES)[number] }
  | { type: 'enum'; choices: string[] }
  | { type: 'ref'; target: string }
);

/** Reads a list such as `title:string,status:enum(draft|done),author:ref(Author)?`. */
export function parseFields(list: string): Field[] {
  if (list.length > MAX_LIST_LENGTH) fail(`it is longer than ${MAX_LIST_LENGTH} characters.`);
  const entries = splitList(list);
  if (!entries.length) fail('it names no field. An example: "title:string,price:number".');
  if (entries.length > MAX_FIELDS) {
    fail(`it has ${entries.length} fields, and the limit is ${MAX_FIELDS}.`);
  }
  const fields = entries.map(parseField);
  checkNames(fields);
  return fields;
}

/** Splits at the commas and line breaks outside parentheses. Empty entries do not count. */
function splitList(list: string): string[] {
  const entries = [''];
  let isInside = false;
  for (const char of list) {
    if (!isInside && /[,\r\n]/.test(char)) entries.push('');
    else entries[entries.length - 1] += char;
    if (char === (isInside ? '(' : ')')) fail(`${quoted(entries.at(-1))} has a stray "${char}".`);
    if (char === '(' || char === ')') isInside = !isInside;
  }
  if (isInside) fail(`${quoted(entries.at(-1))} lacks its closing ")".`);
  return entries.map((entry) => entry.trim()).filter(Boolean);
}

function parseField(entry: string): Field {
  const colon = entry.indexOf(':');
  if (colon < 0 || !entry.slice(colon + 1).trim()) {
    fail(`${quoted(entry)} has no type. Write name:type, where the types are ${TYPES}.`);
  }
  // TypeScript's habit puts the mark on the name.
  const [given, isNameMarked] = withoutMark(entry.slice(0, colon));
  const [typeText, isTypeMarked] = withoutMark(entry.slice(colon + 1));
  const fault = faultOfName(given);
  if (fault) fail(`${quoted(given)} in ${quoted(entry)} cannot name a field: ${fault}.`);

  const [, word = '', argument] = /^(\w+)\s*(?:\((.*)\))?$/s.exec(typeText) ?? [];
  const type = word.toLowerCase();
  const name = type === 'ref' ? given.replace(/(?<=[a-z\d])(Id|ID|[-_ ]id)$/, '') : given;
  const common = {
    name: camelCase(name),
    label: capitalized(phrase(name)),
    optional: isNameMarked || isTypeMarked,
  };
  if (type === 'enum') return { ...common, type, choices: parseChoices(entry, argument) };
  if (type === 'ref') return { ...common, type, target: parseTarget(entry, argument) };
  const plain = PLAIN_TYPES.find((each) => each === type);
  if (!plain) fail(`${quoted(entry)} has an unknown type. ${adviceOn(typeText)}`);
  if (argument !== undefined) fail(`in ${quoted(entry)}, ${plain} takes nothing in parentheses.`);
  return { ...common, type: plain };
}

function withoutMark(text: string): [text: string, isMarked: boolean] {
  const trimmed = text.trim();
  return trimmed.endsWith('?') ? [trimmed.slice(0, -1).trim(), true] : [trimmed, false];
}

function adviceOn(type: string): string {
  if (/\s\w+\s*:|;/.test(type)) return 'Put a comma between two fields.';
  const meant =
    SYNONYMS.find(([pattern]) => pattern.test(type))?.[1] ??
    (/^[A-Z]\w{0,29}$/.test(type) ? `ref(${type})` : undefined);
  return `${meant ? `Did you mean ${meant}? ` : ''}The types are ${TYPES}.`;
}

function parseChoices(entry: string, argument = ''): string[] {
  const problem = (text: string): never => fail(`${quoted(entry)} ${text}.`);
  if (!argument.trim()) problem('lists no values. Write them as in enum(draft|published)');
  const choices = argument.split(/[|,]/).map((choice) => choice.trim().normalize());
  if (choices.length > MAX_CHOICES) problem(`has more than ${MAX_CHOICES} values`);
  for (const [index, choice] of choices.entries()) {
    if (!choice) problem('has an empty value');
    if (choice.length > MAX_CHOICE_LENGTH) {
      problem(`has a value of more than ${MAX_CHOICE_LENGTH} characters`);
    }
    if (/[\p{Cc}\p{Cs}]/u.test(choice)) problem('has a value with a control character');
    if (choices.indexOf(choice) < index) problem(`lists ${quoted(choice)} twice`);
  }
  return choices;
}

function parseTarget(entry: string, argument = ''): string {
  const target = argument.trim();
  if (!target) fail(`${quoted(entry)} names no record. Write it as in ref(Author).`);
  const fault = faultOfName(target);
  if (fault) fail(`${quoted(target)} in ${quoted(entry)} cannot name a record: ${fault}.`);
  return target;
}

/** Case does not tell names apart: not in a column's name, nor in a request to sort. */
function checkNames(fields: readonly Field[]): void {
  const owners = new Map<string, Field>();
  for (const field of fields) {
    for (const suffix of field.type === 'ref' ? ['', 'Id', 'Name'] : ['']) {
      const name = field.name + suffix;
      const key = name.toLowerCase();
      if (BUILT_IN.some((builtIn) => builtIn.toLowerCase() === key)) {
        fail(`every record has "${name}" already. Leave "${field.name}" out, or rename it.`);
      }
      const owner = owners.get(key);
      if (owner?.name.toLowerCase() === field.name.toLowerCase()) fail(`it has "${name}" twice.`);
      if (owner) fail(`"${owner.name}" and "${field.name}" both need "${name}". Rename one.`);
      owners.set(key, field);
    }
  }
}

function quoted(text = ''): string {
  const trimmed = text.trim();
  return JSON.stringify(trimmed.length > 80 ? `${trimmed.slice(0, 80)}…` : trimmed);
}

function fail(cause: string): never {
  throw new SchematicsException(`--fields cannot be used: ${cause}`);
}
