import { SchematicsException, Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { JsonFile } from '../files/json-file';

/** The builder options that these commands read. */
export interface BuildOptions {
  browser?: string;
  main?: string;
  index?: string | { input: string } | false;
  tsConfig?: string;
  styles?: (string | { input: string })[];
  polyfills?: string | string[];
  fileReplacements?: { replace: string; with: string }[];
}

interface Target {
  options?: BuildOptions;
  configurations?: Record<string, BuildOptions>;
}

interface ProjectJson {
  projectType?: string;
  root?: string;
  sourceRoot?: string;
  prefix?: string;
  architect?: Record<string, Target>;
  targets?: Record<string, Target>;
}

/** A target's options or one of its configurations, and where that is in angular.json. */
export interface OptionSet {
  target: string;
  keys: string[];
  /** Whether these are the target's own options, which its configurations override. */
  isBase: boolean;
  options: BuildOptions;
}

/** A project of angular.json. */
export interface Project {
  name: string;
  isApplication: boolean;
  root: string;
  sourceRoot: string;
  prefix: string;
  optionSets: OptionSet[];
}

/** The workspace's angular.json. */
export function angularJson(tree: Tree): JsonFile {
  return new JsonFile(tree, 'angular.json');
}

/** Every project of the workspace. */
export function projectsOf(tree: Tree): Project[] {
  const { projects } = angularJson(tree).read<{ projects?: Record<string, ProjectJson | null> }>();
  return Object.entries(projects ?? {}).map(([name, json]) => describe(name, json ?? {}));
}

/** The project of that name. */
export function projectNamed(tree: Tree, name: string): Project {
  const projects = projectsOf(tree);
  const found = projects.find((project) => project.name === name);
  if (found) return found;
  throw new SchematicsException(
    `angular.json has no project "${name}". It has: ${names(projects)}.`,
  );
}

/** The named application, or the only one. */
export function applicationOf(tree: Tree, name?: string): Project {
  const candidates = name === undefined ? projectsOf(tree) : [projectNamed(tree, name)];
  const apps = candidates.filter((project) => project.isApplication);
  if (apps.length === 1) return apps[0];
  if (name) throw new SchematicsException(`"${name}" is not an application.`);
  if (!apps.length) throw new SchematicsException('angular.json has no application.');
  throw new SchematicsException(`Choose an application with --project: ${names(apps)}.`);
}

/** A path of a configuration file, in the one form that these commands compare. */
export function normalizePath(path: string): string {
  return posix.normalize(path.replaceAll('\\', '/'));
}

function describe(name: string, json: ProjectJson): Project {
  const section = json.targets ? 'targets' : 'architect';
  const optionSets = Object.entries(json[section] ?? {}).flatMap(([target, definition]) => {
    const keys = ['projects', name, section, target];
    const configurations = Object.entries(definition?.configurations ?? {});
    return [
      { target, keys: [...keys, 'options'], isBase: true, options: definition?.options ?? {} },
      ...configurations.map(([configuration, options]) => ({
        target,
        keys: [...keys, 'configurations', configuration],
        isBase: false,
        options: options ?? {},
      })),
    ];
  });
  const root = normalizePath(json.root ?? '');
  return {
    name,
    isApplication: json.projectType === 'application',
    root,
    sourceRoot: normalizePath(json.sourceRoot ?? posix.join(root, 'src')),
    prefix: json.prefix || 'app',
    optionSets,
  };
}

function names(projects: readonly Project[]): string {
  return projects.map((project) => project.name).join(', ');
}
