import { SchematicsException, Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { Decoded, decode } from './encoding';

const MAX_MEGABYTES = 10;

/** Puts `text` in place of the characters from `start` up to `end`. */
export interface Edit {
  start: number;
  end?: number;
  text?: string;
}

/** Whether the workspace has a file, not a folder, at `path`. */
export function isFile(tree: Tree, path: string): boolean {
  try {
    return !!tree.get(path);
  } catch {
    // The tree throws for a folder, and for a path outside the workspace.
    return false;
  }
}

/** A file's text, without its byte-order mark. */
export function readText(tree: Tree, path: string): string {
  return open(tree, path).text;
}

/** Applies edits that do not overlap. New text gets the file's encoding and line ending. */
export function editText(tree: Tree, path: string, edits: readonly Edit[]): void {
  const { text: original, encode } = open(tree, path);
  const eol = /\r\n?|\n/.exec(original)?.[0] ?? '\n';
  let result = '';
  let position = 0;
  for (const { start, end = start, text = '' } of edits.toSorted((a, b) => a.start - b.start)) {
    result += original.slice(position, start) + text.replace(/\r\n?|\n/g, eol);
    position = end;
  }
  result += original.slice(position);
  if (result !== original) tree.overwrite(path, encode(result));
}

/** Creates a file, and refuses to replace one. */
export function createFile(tree: Tree, path: string, content: string | Buffer): void {
  if (tree.exists(path)) {
    throw new SchematicsException(`${path} already exists. Move it away, and try again.`);
  }
  tree.create(path, content);
}

/** The path from a folder to a file, starting with a dot as an import's does. */
export function relativePath(folder: string, target: string): string {
  const path = posix.relative(posix.join('/', folder), posix.join('/', target));
  return path.startsWith('../') ? path : `./${path}`;
}

/** `path:line` of a position in a file's text. */
export function placeOf(path: string, text: string, position: number): string {
  return `${path}:${text.slice(0, position).split(/\r\n?|\n/).length}`;
}

function open(tree: Tree, path: string): Decoded {
  const bytes = isFile(tree, path) && tree.read(path);
  if (!bytes) throw new SchematicsException(`${path} was not found in the workspace.`);
  if (bytes.length > MAX_MEGABYTES * 2 ** 20) {
    throw new SchematicsException(`${path} is larger than the limit of ${MAX_MEGABYTES} MB.`);
  }
  return decode(bytes);
}
