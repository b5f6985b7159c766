import { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { importsOf, usesOf } from '../files/imports';
import { findAll, parse, place } from '../files/syntax';
import { isFile, placeOf, readText } from '../files/text-file';
import { packageOf } from '../packages/catalog';
import { exportsOf, isTypeOnly } from '../packages/exports';
import { PackageJson } from '../packages/package-json';
import { isAbpModule, packageNameOf } from './counterparts';
import { ModuleReference, exportedName, moduleReferencesOf } from './module-references';
import { TemplateNames } from './template-names';

/** Text that still builds after a migration, but no longer does what it did. */
const SILENT: readonly { pattern: RegExp; message: string; unless?: string }[] = [
  { pattern: /\bremoteEnv(?=['"]?\s*:)/g, message: 'is not read: load it before the app starts' },
  {
    pattern: /\boAuthConfig(?=['"]?\s*[,:])/g,
    message: 'is not read: provide an AuthService',
    unless: '@pergola/oauth',
  },
  { pattern: /--lpx-[\w-]+/g, message: "is LeptonX's: use Pergola's --abp-* tokens" },
  {
    pattern: /\b(fa-brands|fab(?= fa-))\b/g,
    message: "needs Font Awesome's brands.css in the app's styles",
  },
];

/** Lists by file and line what a migration leaves to the user. */
export function findLeftovers(tree: Tree, files: readonly string[]): string[] {
  const templateNames = new TemplateNames(tree, files);
  const listed = new PackageJson(tree).all();
  const isUnlisted = (name: string): boolean =>
    !listed[name] && isFile(tree, `node_modules/${name}/package.json`);

  return files.flatMap((path) => {
    const text = readText(tree, path);
    const matches = (
      pattern: RegExp,
      describe: (match: RegExpExecArray) => string | false,
    ): string[] =>
      [...text.matchAll(pattern)].flatMap((match) => {
        const message = describe(match);
        return message ? `${placeOf(path, text, match.index)}: ${message}` : [];
      });
    const silent = SILENT.filter(({ unless }) => !unless || !packageOf(unless)).flatMap(
      ({ pattern, message }) => matches(pattern, ([found]) => `${found} ${message}`),
    );
    const references = isCode(path)
      ? inCode(tree, path, text, isUnlisted)
      : matches(
          /(node_modules\/|~)((?:@[\w.-]+\/)?[\w.-]+)|@[\w.-]+\/[\w.-]+/g,
          ([found, , name = found]) => describeModule(name, name !== found && isUnlisted(name)),
        );
    return [...references, ...templateNames.unknownIn(path), ...silent];
  });
}

/** Whether a file is TypeScript. */
export function isCode(path: string): boolean {
  return /\.[cm]?ts$/.test(path);
}

function describeModule(name: string, isUnlisted: boolean): string | false {
  if (isAbpModule(name)) return `${name} has no counterpart`;
  return isUnlisted && `${name} is not in package.json, and may have come with ABP: install it`;
}

function inCode(
  tree: Tree,
  path: string,
  text: string,
  isUnlisted: (name: string) => boolean,
): string[] {
  const modules = ts
    .preProcessFile(text)
    .importedFiles.map(({ fileName }) => packageNameOf(fileName));
  const unlisted = new Set(modules.filter((name) => /^[@\w]/.test(name) && isUnlisted(name)));
  if (!unlisted.size && !/@(abp|volo|volosoft|pergola)\//.test(text)) return [];
  const source = parse(tree, path);
  const references = moduleReferencesOf(source).flatMap((reference) => {
    const name = packageNameOf(reference.node.text);
    if (isAbpModule(name)) return fromAbp(reference);
    if (unlisted.has(name)) return `${place(reference.node)}: ${describeModule(name, true)}`;
    return reference.specifiers ? [] : missingMembers(reference.node);
  });
  return [...references, ...misusedTypes(source)];
}

function fromAbp({ node, specifiers }: ModuleReference): string[] {
  if (!specifiers) return [`${place(node)}: ${node.text} has no counterpart`];
  return specifiers.map(
    (item) => `${place(item)}: ${exportedName(item)} of ${node.text} has no counterpart`,
  );
}

/** The `X` of `import * as m` or `import().then((m) => …)` with `m.X`, if Pergola lacks it. */
function missingMembers(node: ts.StringLiteralLike): string[] {
  const exported = node.text.startsWith('@pergola/') && exportsOf(node.text);
  if (!exported) return [];
  const isStatic = ts.isImportDeclaration(node.parent);
  const then = node.parent.parent.parent;
  const scope = isStatic
    ? node.getSourceFile()
    : then && ts.isCallExpression(then) && then.arguments[0];
  if (!scope) return [];
  const [binding] = isStatic
    ? findAll(node.parent, ts.isNamespaceImport)
    : findAll(scope, ts.isParameter);
  return membersOf(scope, binding?.name.getText())
    .filter(({ text }) => !exported.has(text))
    .map((member) => `${place(member)}: ${member.text} is not in ${node.text}`);
}

/** ABP's DTOs are classes where Pergola's are interfaces, and its namespaces hold more. */
function misusedTypes(source: ts.SourceFile): string[] {
  return importsOf(source).flatMap(({ module, name, local }) => {
    const declaration = module.startsWith('@pergola/') ? exportsOf(module)?.get(name) : undefined;
    if (declaration && ts.isModuleDeclaration(declaration)) {
      const known = findAll(declaration, ts.isIdentifier).map(({ text }) => text);
      return membersOf(source, local)
        .filter(({ text }) => !known.includes(text))
        .map((member) => `${place(member)}: ${name}.${member.text} has no counterpart`);
    }
    return (isTypeOnly(declaration) ? usesOf(source, local) : [])
      .filter(({ parent }) => ts.isNewExpression(parent) || isBaseClass(parent))
      .map((use) => `${place(use)}: ${name} is a type in Pergola, not a class`);
  });
}

function membersOf(scope: ts.Node, owner: string | undefined): ts.MemberName[] {
  const values = findAll(scope, ts.isPropertyAccessExpression).filter(
    ({ expression }) => expression.getText() === owner,
  );
  const types = findAll(scope, ts.isQualifiedName).filter(({ left }) => left.getText() === owner);
  return [...values.map(({ name }) => name), ...types.map(({ right }) => right)];
}

function isBaseClass({ parent }: ts.Node): boolean {
  return (
    ts.isHeritageClause(parent) &&
    parent.token === ts.SyntaxKind.ExtendsKeyword &&
    ts.isClassLike(parent.parent)
  );
}
