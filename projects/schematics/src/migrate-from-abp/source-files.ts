import { DirEntry, SchematicsException, Tree } from '@angular-devkit/schematics';
import { Project } from '../workspace/workspace';

const MAX_DEPTH = 30;
const SOURCE = /\.([cm]?ts|html|css|s[ac]ss|less)$|^tsconfig.*\.json$/;
const GENERATED = /\/(node_modules|\.[^/]+)$|^\/(dist|coverage|out-tsc)$/;

/** The code, templates, styles and tsconfig files of a project, or of the whole workspace. */
export function sourceFilesOf(tree: Tree, project?: Project): string[] {
  // The first application's root is the workspace's, which holds the other projects too.
  const folder = project?.root === '.' ? project.sourceRoot : project?.root;
  return [...filesIn(tree.getDir(folder ?? '/'), 0)].sort();
}

function* filesIn(folder: DirEntry, depth: number): Generator<string> {
  if (GENERATED.test(folder.path)) return;
  if (depth > MAX_DEPTH) {
    throw new SchematicsException(
      `${folder.path.slice(1)} is more than ${MAX_DEPTH} folders deep. Does a link point at its own parent?`,
    );
  }
  for (const name of folder.subfiles) {
    if (SOURCE.test(name)) yield `${folder.path}/${name}`.replace(/^\/+/, '');
  }
  for (const name of folder.subdirs) yield* filesIn(folder.dir(name), depth + 1);
}
