import { SchematicContext, SchematicsException, Tree } from '@angular-devkit/schematics';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { createFile, relativePath } from '../files/text-file';
import { bundle } from '../packages/bundle';
import { Package, allPackages, withPeers } from '../packages/catalog';
import { copySource } from '../packages/copy-source';
import { Dependencies } from '../packages/dependencies';
import { PackageJson } from '../packages/package-json';
import { applicationMappings, sourceFolderOf } from '../packages/source-copies';
import { Application } from '../workspace/application';
import { replaceStylesheet } from '../workspace/stylesheets';
import { angularJson, projectsOf } from '../workspace/workspace';

/**
 * Copies a package to `projects/`, and with it the packages in use that import it: bundlers apply
 * no path mappings inside node_modules. Returns the packages that it has copied.
 */
export function copyWithDependents(
  app: Application,
  wanted: Package,
  dependencies: Dependencies,
  logger: SchematicContext['logger'],
): Package[] {
  const { tree } = app;
  const existing = sourceFolderOf(tree, wanted);
  if (existing) {
    logger.info(`${wanted.name} is already in ${existing}.`);
    return [];
  }
  const listed = new PackageJson(tree).all();
  const inUse = withPeers([wanted, ...allPackages().filter(({ name }) => listed[name])]);
  const sources = [wanted, ...allPackages().filter((item) => sourceFolderOf(tree, item))];
  const copies = inUse
    .filter((item) => item.id === wanted.id || sources.some((source) => item.needs(source)))
    .filter((item) => !sourceFolderOf(tree, item));
  for (const item of copies) {
    copyPackage(app, item, dependencies);
    const reason = item.id === wanted.id ? '' : ', because it imports a copied package';
    logger.info(`${item.name} now comes from projects/${item.id}${reason}.`);
  }
  dependencies.addTool('ng-packagr', `^${dependencies.angular.major}.0.0`);
  return copies;
}

function copyPackage(app: Application, item: Package, dependencies: Dependencies): void {
  const { tree } = app;
  const folder = `projects/${item.id}`;
  const { subdirs, subfiles } = tree.getDir(folder);
  if (subdirs.length || subfiles.length || projectsOf(tree).some(({ name }) => name === item.id)) {
    throw new SchematicsException(
      `The workspace already has a ${folder} folder or a "${item.id}" project. Rename it, and try again.`,
    );
  }
  for (const file of item.files().filter((path) => !path.startsWith('tsconfig.'))) {
    copySource(tree, dependencies.angular, item, file, `${folder}/${file}`);
  }
  createFile(tree, `${folder}/LICENSE`, readFileSync(bundle.license));
  createFile(tree, `${folder}/tsconfig.lib.json`, libraryTsConfig(app, folder));
  addLibraryProject(tree, item.id, folder);
  pointAtCopy(tree, item, folder);
}

/** A library is compiled against the built output of the libraries that it imports. */
function libraryTsConfig({ mappings }: Application, folder: string): string {
  const config = {
    extends: relativePath(folder, mappings.file),
    compilerOptions: {
      rootDir: '.',
      declaration: true,
      stripInternal: true,
      types: [],
      paths: { '@pergola/*': [relativePath(mappings.baseUrl ?? folder, 'dist/*')] },
    },
    angularCompilerOptions: { compilationMode: 'partial' },
    files: [],
    include: ['**/*.ts'],
    exclude: ['**/*.spec.ts'],
  };
  return `${JSON.stringify(config, null, 2)}\n`;
}

function addLibraryProject(tree: Tree, name: string, root: string): void {
  const options = { tsConfig: `${root}/tsconfig.lib.json` };
  angularJson(tree).set(['projects', name], {
    projectType: 'library',
    root,
    sourceRoot: `${root}/src`,
    prefix: 'abp',
    architect: { build: { builder: '@angular/build:ng-packagr', options } },
  });
}

/** The workspace has one package.json, so every application moves to the copy. */
function pointAtCopy(tree: Tree, item: Package, folder: string): void {
  const targets = new Map(item.entryPoints());
  const stylesheets = item.files().filter((path) => /^(lean|styles(\/.*)?)\.css$/.test(path));
  for (const path of stylesheets) {
    const pattern = path.includes('/') ? `${path.split('/')[0]}/*` : path;
    targets.set(`${item.name}/${pattern}`, pattern);
  }
  const files = new Map(applicationMappings(tree).map((mappings) => [mappings.file, mappings]));
  for (const mappings of files.values()) {
    for (const [module, target] of targets) mappings.set(module, posix.join(folder, target));
  }
  const optionSets = projectsOf(tree).flatMap((project) => project.optionSets);
  for (const path of stylesheets) {
    replaceStylesheet(tree, optionSets, `${item.name}/${path}`, `${folder}/${path}`);
  }
}
