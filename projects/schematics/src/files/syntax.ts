import { SchematicsException, Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { Edit, editText, placeOf, readText } from './text-file';

/** Parses a TypeScript or JSON file. Its nodes are good until the file's next edit. */
export function parse(tree: Tree, path: string): ts.SourceFile {
  const source = parseText(path, readText(tree, path));
  const [error] = (source as { parseDiagnostics?: ts.Diagnostic[] }).parseDiagnostics ?? [];
  if (error) {
    const message = ts.flattenDiagnosticMessageText(error.messageText, ' ');
    const place = placeOf(path, source.text, error.start ?? 0);
    throw new SchematicsException(`${place} has a syntax error: ${message}`);
  }
  return source;
}

/** Parses text as the kind of file that `path` names. */
export function parseText(path: string, text: string): ts.SourceFile {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
}

/** Edits the file that `node` was parsed from. */
export function edit(tree: Tree, node: ts.Node, ...edits: Edit[]): void {
  const { fileName, text } = node.getSourceFile();
  if (readText(tree, fileName) !== text) throw new Error(`${fileName} changed after parsing.`);
  editText(tree, fileName, edits);
}

/** The edit that puts `text` in a node's place. */
export function replacing(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

/** `path:line` of a node. */
export function place(node: ts.Node): string {
  const source = node.getSourceFile();
  return `${source.fileName}:${source.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

/** Stops the command with a message about a place in the user's code. */
export function refuse(node: ts.Node, message: string): never {
  throw new SchematicsException(`${place(node)}: ${message}`);
}

/** The nodes of one kind in and below `root`, in source order. */
export function findAll<T extends ts.Node>(root: ts.Node, is: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (is(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

/** An object literal's property. As at run time, the last of a name wins. */
export function property(
  object: ts.ObjectLiteralExpression,
  name: string,
): ts.ObjectLiteralElementLike | undefined {
  return object.properties.findLast(
    (item) => item.name && 'text' in item.name && item.name.text === name,
  );
}

/** The value of a property, be it written `name: value` or `name`. */
export function valueOf(object: ts.Node | undefined, name: string): ts.Expression | undefined {
  const found = object && ts.isObjectLiteralExpression(object) && property(object, name);
  if (!found) return undefined;
  if (ts.isShorthandPropertyAssignment(found)) return found.name;
  return ts.isPropertyAssignment(found) ? found.initializer : undefined;
}

/** The text of a string literal. */
export function textOf(node: ts.Node | undefined): string | undefined {
  return node && ts.isStringLiteralLike(node) ? node.text : undefined;
}

/** The object that a class passes to a decorator such as `@Component`. */
export function metadataOf(
  node: ts.Node | undefined,
  decorator: string,
): ts.ObjectLiteralExpression | undefined {
  return ((node && ts.isClassDeclaration(node) && ts.getDecorators(node)) || [])
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .filter((call) => call.expression.getText().split('.').at(-1) === decorator)
    .flatMap((call) => [...call.arguments])
    .find(ts.isObjectLiteralExpression);
}

/** The quotation mark of a file's first import. */
export function quoteOf(source: ts.SourceFile): string {
  return source.statements.find(ts.isImportDeclaration)?.moduleSpecifier.getText()[0] ?? "'";
}

/** A string literal that holds any text, and is itself ASCII so that it suits every encoding. */
export function literal(text: string, quote = "'"): string {
  const escaped = text
    .replaceAll('\\', '\\\\')
    .replaceAll(quote, `\\${quote}`)
    .replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return quote + escaped + quote;
}
