import { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { addImport } from '../files/imports';
import { insertItem } from '../files/lists';
import { findAll, metadataOf, parse, property } from '../files/syntax';
import { createFile } from '../files/text-file';
import { AngularVersion } from './angular-version';
import { Package } from './catalog';

/** Copies one of a package's files, so that it behaves the same under the workspace's compiler. */
export function copySource(
  tree: Tree,
  angular: AngularVersion,
  from: Package,
  file: string,
  target: string,
): void {
  createFile(tree, target, from.readBytes(file));
  if (angular.major >= 22 && target.endsWith('.ts')) keepEagerChecks(tree, target);
}

/** The `@Component` metadata of each class in a file. */
export function componentsIn(tree: Tree, path: string): ts.ObjectLiteralExpression[] {
  const classes = findAll(parse(tree, path), ts.isClassDeclaration);
  return classes.flatMap((node) => metadataOf(node, 'Component') ?? []);
}

/** From Angular 22 on, a component that names no strategy is OnPush, which would freeze old pages. */
function keepEagerChecks(tree: Tree, path: string): void {
  const next = (): ts.ObjectLiteralExpression | undefined =>
    componentsIn(tree, path).find((metadata) => !property(metadata, 'changeDetection'));
  if (!next()) return;
  const strategy = addImport(tree, path, 'ChangeDetectionStrategy', '@angular/core');
  for (let metadata = next(); metadata; metadata = next()) {
    insertItem(tree, metadata, `changeDetection: ${strategy}.Eager`);
  }
}
