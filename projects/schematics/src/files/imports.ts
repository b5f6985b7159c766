import { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { insertItem, removeItem, removing } from './lists';
import { edit, findAll, literal, parse, quoteOf, textOf } from './syntax';
import { relativePath } from './text-file';

/** One name in an `import { … }`. */
export interface NamedImport {
  module: string;
  /** The name that the module exports. */
  name: string;
  /** The name in the importing file. */
  local: string;
  node: ts.ImportSpecifier;
}

/** A file's named imports. */
export function importsOf(source: ts.SourceFile): NamedImport[] {
  return source.statements.filter(ts.isImportDeclaration).flatMap((declaration) =>
    findAll(declaration, ts.isImportSpecifier).map((node) => ({
      module: textOf(declaration.moduleSpecifier) ?? '',
      name: (node.propertyName ?? node.name).text,
      local: node.name.text,
      node,
    })),
  );
}

/** Imports a value unless the file does already. Returns its name there, an alias if need be. */
export function addImport(tree: Tree, path: string, name: string, module: string): string {
  const source = parse(tree, path);
  const siblings = importsOf(source).filter(
    (item) => item.module === module && !ts.isTypeOnlyImportDeclaration(item.node),
  );
  const existing = siblings.find((item) => item.name === name);
  if (existing) return existing.local;

  let local = name;
  for (let n = 2; usesOf(source, local).length; n++) local = `${name}${n}`;
  const specifier = local === name ? name : `${name} as ${local}`;
  if (siblings.length) {
    insertItem(tree, siblings[0].node.parent, specifier);
    return local;
  }
  const imports = source.statements.filter(ts.isImportDeclaration);
  const isLocal = (from = ''): boolean => from.startsWith('.');
  const peers = imports.filter((item) => isLocal(module) || !isLocal(textOf(item.moduleSpecifier)));
  const last = peers.at(-1) ?? imports.at(-1);
  const end = !last || last.getText().endsWith(';') ? ';' : '';
  const line = `import { ${specifier} } from ${literal(module, quoteOf(source))}${end}`;
  const start = last && (ts.getTrailingCommentRanges(source.text, last.end)?.at(-1) ?? last).end;
  edit(tree, source, start ? { start, text: `\n${line}` } : { start: 0, text: `${line}\n` });
  return local;
}

/** Removes the import of a name that the file no longer uses. */
export function dropUnusedImport(tree: Tree, path: string, local: string): void {
  const source = parse(tree, path);
  const node = importsOf(source).find((item) => item.local === local)?.node;
  if (!node || usesOf(source, local).some((use) => use.parent !== node)) return;
  const clause = node.parent.parent;
  if (node.parent.elements.length > 1 || clause.name) removeItem(tree, node);
  else edit(tree, source, removing(source.text, clause.parent.getStart(), clause.parent.end));
}

/** Where a name is declared or used as a variable or type, and not as a member. */
export function usesOf(source: ts.SourceFile, name: string): ts.Identifier[] {
  return findAll(source, ts.isIdentifier).filter((node) => node.text === name && !isMember(node));
}

/** How `file` imports the TypeScript file `target`. */
export function specifierOf(file: string, target: string): string {
  return relativePath(posix.dirname(file), target).replace(/\.ts$/, '');
}

function isMember(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isQualifiedName(parent)) return parent.right === node;
  if (ts.isImportSpecifier(parent) || ts.isBindingElement(parent))
    return parent.propertyName === node;
  const hasMemberName =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    ts.isEnumMember(parent);
  return hasMemberName && parent.name === node;
}
