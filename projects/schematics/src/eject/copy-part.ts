import { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { importsOf } from '../files/imports';
import { removing } from '../files/lists';
import { edit, literal, parse, refuse, replacing, textOf, valueOf } from '../files/syntax';
import { angularVersionOf } from '../packages/angular-version';
import { componentsIn, copySource } from '../packages/copy-source';
import { exportsOf } from '../packages/exports';
import { Theme } from '../packages/themes';
import { Application } from '../workspace/application';
import { Part } from './parts';

/** Copies a part's folder. What it used from the rest of the theme, it now imports from the package. */
export function copyPart(app: Application, theme: Theme, part: Part, folder: string): void {
  const { tree } = app;
  const angular = angularVersionOf(tree);
  for (const file of theme.package.files().filter((path) => path.startsWith(`${part.folder}/`))) {
    const target = folder + file.slice(part.folder.length);
    copySource(tree, angular, theme.package, file, target);
    if (file.endsWith('.ts')) importFromPackage(tree, target, folder, theme.package.name);
    if (file === part.file) renameSelector(tree, target, app.project.prefix);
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

/** Angular derives a component's id from its metadata, and warns of two with the same. */
function renameSelector(tree: Tree, path: string, prefix: string): void {
  const selector = valueOf(componentsIn(tree, path).at(-1), 'selector');
  const name = textOf(selector)?.replace(/^abp-/, '');
  if (selector) edit(tree, selector, replacing(selector, literal(`${prefix}-${name}`)));
}
