import { SchematicsException, Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { JsonFile } from '../files/json-file';
import { isFile, relativePath } from '../files/text-file';
import { normalizePath } from './workspace';

interface TsConfigJson {
  extends?: string | string[];
  compilerOptions?: { baseUrl?: string; paths?: Record<string, string[]> };
}

/** The `paths` that a tsconfig file has or inherits. */
export class PathMappings {
  /** The file that holds them, or would: the last one that the project's extends. */
  readonly file: string;
  readonly paths: Record<string, string[]>;
  /** The folder of `baseUrl`, if that is set. */
  readonly baseUrl?: string;

  constructor(
    private readonly tree: Tree,
    tsConfig: string,
  ) {
    const chain = chainOf(tree, normalizePath(tsConfig));
    const owner = chain.find(({ options }) => options.paths) ?? chain[chain.length - 1];
    const based = chain.find(({ options }) => options.baseUrl !== undefined);
    this.file = owner.path;
    this.paths = owner.options.paths ?? {};
    this.baseUrl = based && posix.join(posix.dirname(based.path), based.options.baseUrl ?? '');
  }

  /** The folder that the targets are relative to. */
  get base(): string {
    return this.baseUrl ?? posix.dirname(this.file);
  }

  /** The workspace path that a module name is mapped to. */
  targetOf(module: string): string | undefined {
    const [target] = this.paths[module] ?? [];
    return target && posix.join(this.base, target);
  }

  /** Maps a module name to a workspace path. */
  set(module: string, target: string): void {
    const keys = ['compilerOptions', 'paths', module];
    new JsonFile(this.tree, this.file).set(keys, [relativePath(this.base, target)]);
  }
}

interface Link {
  path: string;
  options: NonNullable<TsConfigJson['compilerOptions']>;
}

/** A file and those of the workspace that it extends, the most specific first. */
function chainOf(tree: Tree, path: string, seen: readonly string[] = []): Link[] {
  if (seen.includes(path)) throw new SchematicsException(`${path} extends itself.`);
  const json = new JsonFile(tree, path).read<TsConfigJson>();
  const parents = [json.extends ?? []]
    .flat()
    .filter((parent) => parent.startsWith('.'))
    .map((parent) => posix.join(posix.dirname(path), normalizePath(parent)))
    .map((parent) => (parent.endsWith('.json') ? parent : `${parent}.json`))
    .filter((parent) => isFile(tree, parent))
    .reverse();
  const inherited = parents.flatMap((parent) => chainOf(tree, parent, [...seen, path]));
  return [{ path, options: json.compilerOptions ?? {} }, ...inherited];
}
