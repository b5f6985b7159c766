import ts from 'typescript';
import { findAll } from '../files/syntax';

/** A name in the braces of an import or a re-export. */
export type Specifier = ts.ImportSpecifier | ts.ExportSpecifier;

/** A place where a file names a module. */
export interface ModuleReference {
  node: ts.StringLiteralLike;
  /** The names in braces, if it takes nothing else from the module. */
  specifiers?: readonly Specifier[];
}

/** Imports, re-exports, `import()`, `require()`, test mocks and module augmentations. */
export function moduleReferencesOf(source: ts.SourceFile): ModuleReference[] {
  return findAll(source, ts.isStringLiteralLike)
    .filter(namesModule)
    .map((node) => ({ node, specifiers: specifiersOf(node.parent) }));
}

/** The name that the module exports. */
export function exportedName(specifier: Specifier): string {
  return (specifier.propertyName ?? specifier.name).text;
}

function namesModule(node: ts.StringLiteralLike): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent)) {
    const callee = parent.expression.getText();
    return (
      parent.arguments[0] === node && /^(import|require|(jest|vi)\.\w*(mock|actual))$/i.test(callee)
    );
  }
  return (
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isModuleDeclaration(parent) ||
    ts.isExternalModuleReference(parent) ||
    ts.isImportTypeNode(parent.parent)
  );
}

function specifiersOf(node: ts.Node): readonly Specifier[] | undefined {
  const list = ts.isExportDeclaration(node)
    ? node.exportClause
    : ts.isImportDeclaration(node) && !node.importClause?.name && node.importClause?.namedBindings;
  return list && 'elements' in list && list.elements.length ? list.elements : undefined;
}
