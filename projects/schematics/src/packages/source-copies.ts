import { SchematicsException, Tree } from '@angular-devkit/schematics';
import { isFile } from '../files/text-file';
import { PathMappings } from '../workspace/tsconfig';
import { projectsOf } from '../workspace/workspace';
import { Package, allPackages } from './catalog';
import { PackageJson } from './package-json';

/** The path mappings of each application. */
export function applicationMappings(tree: Tree): PathMappings[] {
  return projectsOf(tree)
    .filter((project) => project.isApplication)
    .flatMap((project) => project.optionSets.flatMap(({ options }) => options.tsConfig ?? []))
    .filter((tsConfig) => isFile(tree, tsConfig))
    .map((tsConfig) => new PathMappings(tree, tsConfig));
}

/** The folder of the workspace's own copy of a package, if the workspace uses one. */
export function sourceFolderOf(tree: Tree, { name }: Package): string | undefined {
  const targets = applicationMappings(tree).map((mappings) => mappings.targetOf(name));
  return targets.find(Boolean)?.replace(/\/src\/[^/]+$/, '');
}

/** An installed package cannot see the workspace's copy of one that it needs, so it is refused. */
export function checkSourceCopies(tree: Tree): void {
  const listed = new PackageJson(tree).all();
  const copied = allPackages().filter((item) => sourceFolderOf(tree, item));
  for (const item of allPackages().filter(({ name }) => listed[name])) {
    const needed = copied.find((copy) => item.needs(copy));
    if (!needed) continue;
    throw new SchematicsException(
      `${item.name} needs ${needed.name}, which this workspace has as source. Run "pergola add-package ${item.id} --with-source-code".`,
    );
  }
}
