import { SchematicsException, Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { insertItem, removeItem } from './lists';
import { edit, parse, property, refuse, replacing, valueOf } from './syntax';

/** A JSON file that may hold comments and trailing commas. Edits keep all that they don't touch. */
export class JsonFile {
  constructor(
    private readonly tree: Tree,
    readonly path: string,
  ) {}

  /** The whole value. */
  read<T>(): T {
    const errors: ts.Diagnostic[] = [];
    const source = this.root().getSourceFile() as ts.JsonSourceFile;
    const value = ts.convertToObject(source, errors) as T;
    if (!errors.length) return value;
    const { line } = source.getLineAndCharacterOfPosition(errors[0].start ?? 0);
    const message = ts.flattenDiagnosticMessageText(errors[0].messageText, ' ');
    throw new SchematicsException(`${this.path}:${line + 1} is not JSON: ${message}`);
  }

  /** The syntax of the value at `keys`. */
  node(keys: readonly string[]): ts.Expression | undefined {
    return keys.reduce<ts.Expression | undefined>(valueOf, this.root());
  }

  /** Sets a value, and creates the objects on the way. A key keeps a sorted object sorted. */
  set(keys: readonly string[], value: unknown): void {
    const text = JSON.stringify(value, null, 2).replace(/\[\n *(".*")\n *\]/g, '[$1]');
    const existing = this.node(keys);
    if (existing) return edit(this.tree, existing, replacing(existing, text));

    const [parentKeys, key] = [keys.slice(0, -1), keys[keys.length - 1]];
    const parent = this.node(parentKeys);
    if (!parent) return this.set(parentKeys, { [key]: value });
    if (!ts.isObjectLiteralExpression(parent))
      refuse(parent, `"${keys.at(-2)}" must be an object.`);
    const names = parent.properties.map(({ name }) => (name as ts.StringLiteral).text);
    const sorted = names.length > 1 && names.every((name, i) => !i || names[i - 1] <= name);
    const index = sorted ? names.filter((name) => name < key).length : undefined;
    insertItem(this.tree, parent, `${JSON.stringify(key)}: ${text}`, index);
  }

  /** Removes a property, if it is there. */
  remove(keys: readonly string[]): void {
    const parent = this.node(keys.slice(0, -1));
    const found =
      parent && ts.isObjectLiteralExpression(parent) && property(parent, keys[keys.length - 1]);
    if (found) removeItem(this.tree, found);
  }

  /** Puts a value first in an array, which is created if need be. */
  prepend(keys: readonly string[], value: string): void {
    const array = this.node(keys);
    if (!array) return this.set(keys, [value]);
    if (!ts.isArrayLiteralExpression(array)) refuse(array, `"${keys.at(-1)}" must be an array.`);
    insertItem(this.tree, array, JSON.stringify(value), 0);
  }

  private root(): ts.ObjectLiteralExpression {
    const [statement] = parse(this.tree, this.path).statements;
    const root = statement && ts.isExpressionStatement(statement) && statement.expression;
    if (root && ts.isObjectLiteralExpression(root)) return root;
    throw new SchematicsException(`${this.path} must hold a JSON object.`);
  }
}
