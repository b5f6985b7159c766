// The forms of a name in the letters a to z. This imports nothing, as `pergola new` uses it too.

/** The words of `dueDate`, `due_date`, `Due date`, `coverURL` or `SKUs`. */
export function wordsOf(name: string): string[] {
  return name.match(/[A-Z]{2,}s(?![a-z])|[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g) ?? [];
}

/** `DueDate`. */
export function pascalCase(name: string): string {
  return wordsOf(name).map(capitalized).join('');
}

/** `dueDate`. */
export function camelCase(name: string): string {
  const [first = '', ...rest] = wordsOf(name);
  return first.toLowerCase() + rest.map(capitalized).join('');
}

/** `due-date`. */
export function kebabCase(name: string): string {
  return wordsOf(name).join('-').toLowerCase();
}

/** `due date`, as in the middle of a sentence. An abbreviation keeps its capitals. */
export function phrase(name: string): string {
  return wordsOf(name)
    .map((word) => (/^[A-Z]{2}/.test(word) ? word : word.toLowerCase()))
    .join(' ');
}

/** The text with a capital first letter. */
export function capitalized(text: string): string {
  return text.replace(/^./u, (letter) => letter.toUpperCase());
}

/** Whether Windows keeps a file or folder name for a device, which it does with any ending. */
export function isWindowsDevice(name: string): boolean {
  return /^(con|prn|aux|nul|com\d|lpt\d)(\..*)?$/i.test(name);
}
