import {
  createScanner,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { readFileSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import type { VirtualFile } from '../virtual-files/virtual-files';
import { normalizeCulture } from './cultures';

const MAX_BYTES = 5 * 1024 * 1024;
const MAX_DEPTH = 16;

/** The folder of this package's modules. */
const LIBRARY_FOLDER = join(__dirname, '..', sep);

/** The texts of one resource in one culture. */
export interface LocalizationFile {
  culture: string;
  /** The texts by key. */
  texts(): Map<string, string>;
}

/** Reads an app's file at once, so that a fault in it stops the start-up. Ours wait until needed. */
export async function openLocalizationFile(file: VirtualFile): Promise<LocalizationFile> {
  if (file.diskPath?.startsWith(LIBRARY_FOLDER)) return libraryFile(file.diskPath);
  if (file.size > MAX_BYTES) throw new Error(`${file.path} is larger than ${MAX_BYTES} bytes.`);
  const { culture, texts } = parse(file.path, await file.readText());
  return { culture, texts: () => texts };
}

/** One of this package's files, each of which is small and named after its culture. */
function libraryFile(path: string): LocalizationFile {
  const name = basename(path, '.json');
  let texts: Map<string, string> | undefined;
  return {
    // The Brazilian texts serve every Portuguese culture.
    culture: name === 'pt-BR' ? 'pt' : name,
    // Look-ups are synchronous, and `Localizer.change` may name any culture.
    texts: () => (texts ??= parse(path, readFileSync(path, 'utf8')).texts),
  };
}

/** Reads `{ "culture": "en", "texts": { … } }`. Comments and trailing commas are allowed. */
function parse(path: string, source: string): { culture: string; texts: Map<string, string> } {
  const fail = (offset: number, problem: string): never => {
    const line = source.slice(0, offset).split(/\r\n?|\n/).length;
    throw new Error(`${path}, line ${line}: ${problem}.`);
  };

  const tooDeep = findExcessNesting(source);
  if (tooDeep !== null) fail(tooDeep, `nested more than ${MAX_DEPTH} levels deep`);
  const errors: ParseError[] = [];
  const root = parseTree(source, errors, { allowTrailingComma: true });
  if (errors.length) fail(errors[0].offset, `not JSON (${printParseErrorCode(errors[0].error)})`);

  const field = (name: string): Node | undefined =>
    members(root).find(([key]) => key.toLowerCase() === name)?.[1];
  const [cultureNode, textsNode] = [field('culture'), field('texts')];
  const culture = cultureNode?.type === 'string' && normalizeCulture(String(cultureNode.value));
  if (!culture) return fail(cultureNode?.offset ?? 0, '"culture" must be a name such as "en"');
  if (textsNode?.type !== 'object')
    return fail(textsNode?.offset ?? 0, '"texts" must be an object');

  const texts = new Map<string, string>();
  const collect = (key: string, node: Node): void => {
    if (node.type === 'object' || node.type === 'array') {
      for (const [name, child] of members(node)) collect(`${key}__${name}`, child);
    } else if (node.type !== 'string') fail(node.offset, `the text of "${key}" must be in quotes`);
    else if (texts.has(key)) fail(node.offset, `the key "${key}" occurs twice`);
    else texts.set(key, String(node.value));
  };
  for (const [key, node] of members(textsNode)) collect(key, node);
  return { culture, texts };
}

function members(node: Node | undefined): [string, Node][] {
  return (node?.children ?? []).map((child, index) =>
    child.type === 'property' && child.children
      ? [String(child.children[0].value), child.children[1]]
      : [String(index), child],
  );
}

/** The offset at which nesting passes the limit. The parser recurses, so this comes first. */
function findExcessNesting(source: string): number | null {
  const scanner = createScanner(source, true);
  let depth = 0;
  while (scanner.getPosition() < source.length) {
    scanner.scan();
    const first = source[scanner.getTokenOffset()];
    if (first === '{' || first === '[') depth++;
    else if (first === '}' || first === ']') depth = Math.max(0, depth - 1);
    if (depth > MAX_DEPTH) return scanner.getTokenOffset();
  }
  return null;
}
