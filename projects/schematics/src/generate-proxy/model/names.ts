import ts from 'typescript';
import { isWindowsDevice } from '../../names/words';

const MAX_NAME = 100;
// Four bytes for each, a number and an ending stay under the 255 that file systems allow.
const MAX_FILE_NAME = 56;

/** What cannot name a variable in a module. */
export const RESERVED_WORDS =
  `arguments await break case catch class const continue debugger default
  delete do else enum eval export extends false finally for function if implements import in
  instanceof interface let new null package private protected public return static super switch
  this throw true try typeof undefined var void while with yield`.split(/\s+/);

/** Whether a text can follow a dot as it is. */
export function isIdentifier(text: string): boolean {
  const [first, ...others] = [...text].map((character) => character.codePointAt(0) ?? 0);
  return (
    // Letters beyond 16 bits and the newest ones are not known to every tool that reads the code.
    /^[\p{L}\p{Mn}\p{Mc}\p{Nd}_$]+$/u.test(text) &&
    others.length + 1 === text.length &&
    ts.isIdentifierStart(first, ts.ScriptTarget.ES5) &&
    others.every((code) => ts.isIdentifierPart(code, ts.ScriptTarget.ES5))
  );
}

/** Any text as the name of a type: `pet store` is `PetStore`. */
export function toTypeName(text: string, fallback = ''): string {
  const words = identifierRuns(text).map((word) => recase(word[0], 'toUpperCase') + word.slice(1));
  const name = words.join('').slice(0, MAX_NAME) || fallback;
  return !name || isIdentifier(name) ? name : `_${name}`;
}

/** Any text as the name of a variable or a method: `pet store` is `petStore`. */
export function toMemberName(text: string, fallback: string): string {
  if (/^[a-z]\w*$/.test(text)) return text.slice(0, MAX_NAME);
  const name = toTypeName(text, fallback);
  return name.replace(/^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u, (start) => recase(start, 'toLowerCase'));
}

/** Any text as the name of a file or a folder: `PetStore` is `pet-store`. */
export function toFileName(text: string, fallback = ''): string {
  const words = identifierRuns(text.replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1 $2'));
  const name = words.join('-').toLowerCase().slice(0, MAX_FILE_NAME) || fallback;
  return isWindowsDevice(name) ? `${name}-api` : name;
}

/** Gives out names, each only once. */
export class UniqueNames {
  private readonly taken: Set<string>;
  private readonly counts = new Map<string, number>();

  constructor(reserved: Iterable<string> = []) {
    this.taken = new Set(reserved);
  }

  /** The first of the names that is free, or else the first one with a number. */
  take(...wanted: string[]): string {
    let name = wanted.find((one) => !this.taken.has(one)) ?? wanted[0];
    while (this.taken.has(name)) {
      const count = (this.counts.get(wanted[0]) ?? 1) + 1;
      this.counts.set(wanted[0], count);
      name = wanted[0] + count;
    }
    this.taken.add(name);
    return name;
  }
}

/** The runs of characters that an identifier may have. Unlike words, they keep their inner capitals. */
function identifierRuns(text: string): string[] {
  const characters = [...text.slice(0, 10 * MAX_NAME).normalize('NFKC')];
  const kept = characters.map((one) => (isIdentifier(`a${one}`) ? one : ' ')).join('');
  return kept.split(/[ _$]+/).filter(Boolean);
}

/** Changes the case, unless that gives letters which no identifier may have. */
function recase(text: string, change: 'toUpperCase' | 'toLowerCase'): string {
  const changed = text[change]();
  return isIdentifier(changed) ? changed : text;
}
