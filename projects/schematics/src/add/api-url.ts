import { SchematicsException, Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { insertItem } from '../files/lists';
import {
  edit,
  literal,
  property,
  quoteOf,
  refuse,
  replacing,
  textOf,
  valueOf,
} from '../files/syntax';
import { isFile } from '../files/text-file';
import { Application } from '../workspace/application';
import { environmentIn, withReplacements } from './environment';

/** Checks the value of `--api`, and drops its trailing slash. */
export function parseApiUrl(text: string): string {
  const url = text.trim();
  const isPath = /^\/(?![/\\])/.test(url);
  if (/[\s?#]/.test(url) || !(isPath || (/^https?:\/\//i.test(url) && URL.canParse(url)))) {
    throw new SchematicsException(
      `--api needs an address such as https://localhost:44300 or /, without a query. It got ${JSON.stringify(text)}.`,
    );
  }
  return url.replace(/(?<=.)\/+$/, '');
}

/** Sets the default API in the core's environment, and in replacements of it that name none. */
export function setApiUrl(app: Application, url: string): void {
  const environment = environmentOf(app);
  if (!environment) {
    throw new SchematicsException(
      'The app passes no environment to withOptions() that --api could change.',
    );
  }
  const keys = ['apis', 'default', 'url'];
  const [, ...replacements] = withReplacements(app, environment.getSourceFile().fileName);
  setText(app.tree, environment, keys, url);
  for (const path of replacements.filter((file) => isFile(app.tree, file))) {
    const other = app.resolve(environmentIn(app.tree, path)?.initializer);
    if (other && !valueOf(other, 'apis')) setText(app.tree, other, keys, url);
  }
}

/** Whether the app's environment names an API, or may do so in a way that cannot be read. */
export function mayHaveApi(app: Application): boolean {
  const environment = environmentOf(app);
  if (!environment || !ts.isObjectLiteralExpression(environment)) return true;
  return !!property(environment, 'apis') || environment.properties.some(ts.isSpreadAssignment);
}

function environmentOf(app: Application): ts.Node | undefined {
  const call = app.findCall('withOptions', 'CoreModule.forRoot');
  return app.resolve(valueOf(app.resolve(call?.arguments[0]), 'environment'));
}

function setText(tree: Tree, node: ts.Node, keys: readonly string[], text: string): void {
  const value = literal(text, quoteOf(node.getSourceFile()));
  const [key, ...rest] = keys;
  if (!key && textOf(node) !== undefined) return edit(tree, node, replacing(node, value));
  if (!key || !ts.isObjectLiteralExpression(node)) {
    refuse(
      node,
      'this value is computed, so --api cannot change it. Set apis.default.url yourself.',
    );
  }
  const inner = valueOf(node, key) ?? node.properties.find(ts.isSpreadAssignment);
  if (inner) return setText(tree, inner, rest, text);
  insertItem(
    tree,
    node,
    `${key}: ${rest.reduceRight((nested, name) => `{ ${name}: ${nested} }`, value)}`,
  );
}
