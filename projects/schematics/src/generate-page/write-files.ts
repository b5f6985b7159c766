import { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { formatted } from '../files/format';
import { dropUnusedImport, importsOf } from '../files/imports';
import { parse } from '../files/syntax';
import { createFile, readText } from '../files/text-file';
import { Files } from './page';

/** Creates files in a folder, formatted and without the imports that they do not use. */
export async function createFormatted(tree: Tree, folder: string, files: Files): Promise<void> {
  for (const [name, content] of Object.entries(files)) {
    const path = posix.join(folder, name);
    createFile(tree, path, content);
    for (const { local } of importsOf(parse(tree, path))) dropUnusedImport(tree, path, local);
    tree.overwrite(path, await formatted(tree, path, readText(tree, path)));
  }
}

/**
 * Runs `change`, and then formats each TypeScript file that it has edited, if Prettier would have
 * left that file alone before. A file in a style of its own keeps it.
 */
export async function keepFormatted(tree: Tree, change: () => Promise<void>): Promise<void> {
  const before = tree.branch();
  await change();
  for (const path of new Set(tree.actions.map((action) => action.path.slice(1)))) {
    if (!path.endsWith('.ts') || !before.exists(path)) continue;
    const original = before.read(path)?.toString() ?? '';
    if (original !== (await formatted(tree, path, readText(before, path)))) continue;
    tree.overwrite(path, await formatted(tree, path, readText(tree, path)));
  }
}
