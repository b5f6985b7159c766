import { SchematicsException, Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { insertItem } from '../files/lists';
import {
  edit,
  findAll,
  literal,
  parse,
  property,
  quoteOf,
  refuse,
  replacing,
  textOf,
  valueOf,
} from '../files/syntax';
import { createFile, isFile } from '../files/text-file';
import { Application } from '../workspace/application';
import { normalizePath } from '../workspace/workspace';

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

/** Names the app in its environment file, or in a new one if its own cannot take that safely. */
export function addEnvironment(app: Application): { path: string; name: string } {
  const { tree, project } = app;
  const usual = posix.join(project.sourceRoot, 'environments/environment.ts');
  const files = withReplacements(app, usual);
  const objects = files.map((path) => plainEnvironment(tree, path));
  const application = (quote?: string): string =>
    `application: { name: ${literal(titleOf(project.name), quote)} }`;
  if (objects.every((object) => !!object)) {
    for (const object of objects)
      insertItem(tree, object, application(quoteOf(object.getSourceFile())));
    return { path: usual, name: 'environment' };
  }
  const [path, name] = files.some((file) => isFile(tree, file))
    ? [usual.replace(/environment\.ts$/, 'pergola.environment.ts'), 'pergolaEnvironment']
    : [usual, 'environment'];
  createFile(
    tree,
    path,
    `import type { Environment } from '@pergola/core';

export const ${name}: Environment = {
  ${application()},
};
`,
  );
  return { path, name };
}

/** Sets the default API in the core's environment, and in replacements of it that name none. */
export function setApiUrl(app: Application, url: string): void {
  const call = app.findCall('withOptions', 'CoreModule.forRoot');
  const environment = app.resolve(valueOf(app.resolve(call?.arguments[0]), 'environment'));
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

function withReplacements(app: Application, path: string): string[] {
  const others = app.buildOptions
    .flatMap(({ options }) => options.fileReplacements ?? [])
    .filter((item) => normalizePath(item.replace ?? '') === path)
    .map((item) => normalizePath(item.with));
  return [...new Set([path, ...others])];
}

function environmentIn(tree: Tree, path: string): ts.VariableDeclaration | undefined {
  const variables = findAll(parse(tree, path), ts.isVariableDeclaration);
  return variables.find(({ name }) => name.getText() === 'environment');
}

/** An exported object without a declared type, and without keys that Pergola would misread. */
function plainEnvironment(tree: Tree, path: string): ts.ObjectLiteralExpression | undefined {
  const variable = isFile(tree, path) ? environmentIn(tree, path) : undefined;
  if (!variable || variable.type) return undefined;
  const object = variable.initializer;
  const isExported = ts.getCombinedModifierFlags(variable) & ts.ModifierFlags.Export;
  if (!isExported || !object || !ts.isObjectLiteralExpression(object)) return undefined;
  const isTaken = ['application', 'apis', 'localization'].some((key) => property(object, key));
  return isTaken || object.properties.some(ts.isSpreadAssignment) ? undefined : object;
}

function titleOf(projectName: string): string {
  const words = projectName.replace(/^@.*\//, '').split(/[-_.\s]+/);
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' ');
}
