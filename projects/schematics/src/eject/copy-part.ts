import { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { importsOf } from '../files/imports';
import { removing } from '../files/lists';
import { edit, literal, parse, refuse, replacing, textOf, valueOf } from '../files/syntax';
import { angularVersionOf } from '../packages/angular-version';
import { componentsIn, copySource } from '../packages/copy-source';
import { exportsOf } from '../packages/exports';
import { Application } from '../workspace/application';
import { Part } from './parts';

/** Copies a part's folder. What it used from the rest of its package, it now imports by name. */
export function copyPart(app: Application, part: Part, folder: string): void {
  const { tree } = app;
  const angular = angularVersionOf(tree);
  for (const file of part.owner.files().filter((path) => path.startsWith(`${part.folder}/`))) {
    const target = folder + file.slice(part.folder.length);
    copySource(tree, angular, part.owner, file, target);
    if (file.endsWith('.ts')) importFromPackage(tree, target, folder, part.owner.name);
    if (file.endsWith('.ts')) importFromRoot(tree, target, part.owner.name);
    if (file === part.file) addOwnSelector(tree, target, app.project.prefix);
  }
}

function importFromPackage(tree: Tree, path: string, folder: string, name: string): void {
  const source = parse(tree, path);
  const outside = importsOf(source).filter(
    ({ module }) =>
      module.startsWith('.') && !posix.join(posix.dirname(path), module).startsWith(`${folder}/`),
  );
  const hidden = outside.find((item) => !exportsOf(name)?.has(item.name));
  if (hidden)
    refuse(hidden.node, `${name} does not export ${hidden.name}, so this part cannot be ejected.`);
  const [first, ...others] = new Set<ts.Node>(outside.map(({ node }) => node.parent.parent.parent));
  if (!first) return;
  const names = outside.map(({ node }) => node.getText());
  const list = names.length > 2 ? `\n  ${names.join(',\n  ')},\n` : ` ${names.join(', ')} `;
  const removals = others.map((node) => removing(source.text, node.getStart(), node.end));
  edit(tree, source, replacing(first, `import {${list}} from '${name}';`), ...removals);
}

/** A package's files use its inner entry points, where an app uses the root. */
function importFromRoot(tree: Tree, path: string, name: string): void {
  const source = parse(tree, path);
  const inner = importsOf(source).filter(({ module }) => module.startsWith(`${name}/`));
  if (!inner.every((item) => exportsOf(name)?.has(item.name))) return;
  const modules = new Set(inner.map(({ node }) => node.parent.parent.parent.moduleSpecifier));
  edit(tree, source, ...[...modules].map((node) => replacing(node, literal(name))));
}

/**
 * Angular derives a component's id from its metadata, and warns of two with the same. The theme's
 * selector stays first: it names the element, which the theme's styles may select.
 */
function addOwnSelector(tree: Tree, path: string, prefix: string): void {
  const selector = valueOf(componentsIn(tree, path).at(-1), 'selector');
  const original = textOf(selector);
  if (!selector || !original) return;
  const own = original.replace(/^abp/, () => (prefix === 'abp' ? 'app' : prefix));
  edit(tree, selector, replacing(selector, literal(`${original}, ${own}`)));
}
