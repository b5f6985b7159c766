import { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { insertItem } from '../files/lists';
import { findAll, literal, parse, property, quoteOf } from '../files/syntax';
import { createFile, isFile } from '../files/text-file';
import { capitalized } from '../names/words';
import { Application } from '../workspace/application';
import { normalizePath } from '../workspace/workspace';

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

/** A file, and then those that take its place in some build. */
export function withReplacements(app: Application, path: string): string[] {
  const others = app.buildOptions
    .flatMap(({ options }) => options.fileReplacements ?? [])
    .filter((item) => normalizePath(item.replace ?? '') === path)
    .map((item) => normalizePath(item.with));
  return [...new Set([path, ...others])];
}

/** The variable `environment` of a file. */
export function environmentIn(tree: Tree, path: string): ts.VariableDeclaration | undefined {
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
  return words.map(capitalized).join(' ');
}
