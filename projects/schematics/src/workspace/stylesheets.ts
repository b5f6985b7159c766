import { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { JsonFile } from '../files/json-file';
import { edit, replacing, textOf, valueOf } from '../files/syntax';
import { editText, isFile, readText, relativePath } from '../files/text-file';
import { Application } from './application';
import { OptionSet, normalizePath } from './workspace';

/** An entry of a list of files in angular.json, such as `styles`. */
export interface FileEntry {
  /** The path, without a leading `node_modules/`. */
  path: string;
  item: ts.Node;
  input: ts.Node;
}

/** The `styles` of one set of options, be they strings or `{ input }`. */
export function stylesOf(tree: Tree, { file, keys }: OptionSet): FileEntry[] {
  const list = new JsonFile(tree, file).node([...keys, 'styles']);
  return (list && ts.isArrayLiteralExpression(list) ? [...list.elements] : []).map((item) => {
    const input = valueOf(item, 'input') ?? item;
    return { item, input, path: normalizePath(textOf(input) ?? '').replace(/^node_modules\//, '') };
  });
}

/**
 * Lists a stylesheet first, so that the app's own rules win, in every build that has neither it
 * nor one of its `alternatives`.
 */
export function addStylesheet(
  app: Application,
  stylesheet: string,
  ...alternatives: string[]
): void {
  for (const set of app.buildOptions) {
    const { file, keys, isBase, options } = set;
    if (!isBase && !options.styles) continue;
    const present = stylesOf(app.tree, set).some(({ path }) =>
      [stylesheet, ...alternatives].some(
        (name) => path === name || importsIn(app.tree, path, name).length,
      ),
    );
    if (!present) new JsonFile(app.tree, file).prepend([...keys, 'styles'], stylesheet);
  }
}

/** Puts one stylesheet in another's place, in angular.json and in the global styles it lists. */
export function replaceStylesheet(
  tree: Tree,
  sets: readonly OptionSet[],
  from: string,
  to: string,
): void {
  for (const set of sets) {
    const entries = stylesOf(tree, set);
    const listed = entries.filter(({ path }) => path === from).map(({ input }) => input);
    if (listed.length)
      edit(tree, listed[0], ...listed.map((node) => replacing(node, JSON.stringify(to))));
    for (const { path } of entries) {
      const text = isFile(tree, to) ? relativePath(posix.dirname(path), to) : to;
      const edits = importsIn(tree, path, from).map((range) => ({ ...range, text }));
      if (edits.length) editText(tree, path, edits);
    }
  }
}

/** Where the stylesheet at `path` imports `stylesheet`. */
function importsIn(tree: Tree, path: string, stylesheet: string): { start: number; end: number }[] {
  if (!isFile(tree, path)) return [];
  const rules = readText(tree, path).matchAll(/^[ \t]*@(?:import|use)\s+(?:url\()?["']([^"']+)/gm);
  const bare = (name: string): string => name.replace(/^.*node_modules\/|\.css$/g, '');
  return [...rules]
    .filter(([, name]) =>
      [name, posix.join(posix.dirname(path), name)].map(bare).includes(bare(stylesheet)),
    )
    .map(({ index, 0: rule, 1: name }) => ({
      start: index + rule.length - name.length,
      end: index + rule.length,
    }));
}
