import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The nearest folder, from the current one upwards, that holds an angular.json. */
export function findWorkspaceFolder(folder: string = process.cwd()): string | undefined {
  if (existsSync(join(folder, 'angular.json'))) return folder;
  return dirname(folder) === folder ? undefined : findWorkspaceFolder(dirname(folder));
}
