import { Rule, SchematicContext, Tree } from '@angular-devkit/schematics';
import { NodePackageInstallTask, RunSchematicTask } from '@angular-devkit/schematics/tasks';
import { satisfies, valid } from 'semver';
import { installedVersion } from './angular-version';
import { PackageJson } from './package-json';

const OWN_NAME = '@pergola/schematics';

/** Angular's packages that have versions of their own. The others need exactly the core's. */
const VERSIONED_APART = /\/(cdk|aria|material|google-maps|youtube-player|fire|cli|build|ssr|pwa)\b/;

/** Whether a package must have the same version as `@angular/core`. */
export function isFramework(name: string): boolean {
  return name.startsWith('@angular/') && !VERSIONED_APART.test(name);
}

/**
 * Installs once the files are written. For a new package's peers npm takes the newest Angular patch,
 * and then fails against an older one in the lock file. So Angular is held at its installed version
 * for the install, and gets its ranges back afterwards.
 */
export function scheduleInstall(tree: Tree, context: SchematicContext): void {
  const packageJson = new PackageJson(tree);
  const version = installedVersion(tree, '@angular/core') ?? '';
  const held = Object.entries(packageJson.all()).filter(
    ([name, spec]) => isFramework(name) && !valid(spec) && satisfies(version, spec),
  );
  for (const [name] of held) packageJson.set(name, version);

  const installed = context.addTask(new NodePackageInstallTask());
  // The install removes the git dependency that this code may be running from.
  const collection = packageJson.specOf(OWN_NAME)
    ? OWN_NAME
    : context.schematic.collection.description.name;
  const options = { ranges: Object.fromEntries(held) };
  const restore = new RunSchematicTask(collection, 'internal-restore-ranges', options);
  const restored = context.addTask(restore, [installed]);
  // This puts the ranges in the lock file, and links the command if it went with the git dependency.
  context.addTask(new NodePackageInstallTask(), [restored]);
}

/** The hidden schematic that ends the hold. */
export function restoreRanges({ ranges }: { ranges: Record<string, string> }): Rule {
  return (tree) => {
    for (const [name, range] of Object.entries(ranges)) new PackageJson(tree).set(name, range);
  };
}
